import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeExample } from '../src/index.ts';

function generate(seed) {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-example-'));
  writeExample(folder, { users: 300, seed });
  const files = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  rmSync(folder, { recursive: true });
  return files;
}

const files = generate(1);
const rows = (name) =>
  files[`${name}.csv`]
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

test('the seed decides the data', () => {
  expect(generate(1)).toEqual(files);
  expect(generate(2)['items.csv']).not.toBe(files['items.csv']);
});

test('every reference resolves, and values lie in their declared ranges', () => {
  const [users, orders, products] = ['users', 'orders', 'products'].map(
    (name) => new Set(rows(name).map(([id]) => id)),
  );
  expect([users.size, orders.size > 300, rows('items').length > orders.size]).toEqual([300, true, true]);
  expect(rows('users').filter(([, age]) => !(age >= 18 && age <= 100))).toEqual([]);
  expect(rows('orders').filter(([, user, day]) => !users.has(user) || !/^202[45]-/.test(day))).toEqual([]);
  expect(rows('items').filter(([o, p, price]) => !orders.has(o) || !products.has(p) || !(price <= 500))).toEqual([]);
});

test('the twin agrees with a user no more often than chance', () => {
  const twin = rows('users_synthetic');
  expect(rows('users').filter((user, i) => user[1] === twin[i][1]).length).toBeLessThan(20);
});
