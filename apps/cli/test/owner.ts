import { parsePolicy } from '@hushql/policy';
import { expect } from 'vitest';
import { hushql } from './harness.ts';

/** Three related tables and one with no owner. `extras` is an engine's way to say what it can of them. */
export function shop(prefix, { plan = "varchar(9) CHECK (plan IN ('free', 'it''s'))", keys = true, suffix = '' } = {}) {
  const only = (text) => (keys ? text : '');
  const link = (column, table) => only(`, FOREIGN KEY (${column}) REFERENCES ${prefix}${table} (id)`);
  // Where there are keys, the names give no link away.
  const [buyer, part] = keys ? ['buyer', 'part_of'] : ['user_id', 'order_id'];
  const rows = (make) => Array.from({ length: 40 }, (_, i) => `(${make(i + 4711)})`).join(', ');
  return [
    `CREATE TABLE ${prefix}users (id integer${only(' PRIMARY KEY')}, age integer${only(' NOT NULL CHECK (age BETWEEN -1 AND 120)')}, plan ${plan})${suffix}`,
    `CREATE TABLE ${prefix}orders (id integer${only(' PRIMARY KEY')}, ${buyer} integer, day date${link(buyer, 'users')})${suffix}`,
    `CREATE TABLE ${prefix}items (${part} integer, price decimal(8, 2)${only(' CHECK (price >= 0 AND price <= 99.5)')}${link(part, 'orders')})${suffix}`,
    `CREATE TABLE ${prefix}products (id integer)${suffix}`,
    `INSERT INTO ${prefix}users VALUES ${rows((id) => `${id}, 33, 'free'`)}`,
    `INSERT INTO ${prefix}orders VALUES ${rows((id) => `${id}, ${id}, DATE '2025-01-01'`)}`,
    `INSERT INTO ${prefix}items VALUES ${rows((id) => `${id}, 2.5`)}`,
    `INSERT INTO ${prefix}products VALUES (1)`,
  ];
}

export async function runAll(driver, url, statements) {
  const connection = await driver.open(url, { readOnly: false });
  try {
    for (const statement of statements) await connection.query(statement);
  } finally {
    await connection.close();
  }
}

/** Goes from `init` through `check` to an answer on the shop, and gives the drafted tables by name. */
export async function firstAnswer(url, write, options = []) {
  const draft = await hushql(['init', '--db', url, '--unit', 'users.id', '--public', 'products', ...options]);
  expect(draft.code, draft.stderr).toBe(0);
  expect(draft.stdout).not.toMatch(/47\d\d|33/);
  const target = ['--policy', write('drafted.yaml', draft.stdout), '--db', url];
  expect(await hushql(['check', ...target])).toMatchObject({
    code: 0,
    stdout: '4 tables checked: 0 errors, 0 warnings\n',
  });
  const exact = ['--epsilon', '1e6', '--clip', '1', '--format', 'csv'];
  expect(await hushql(['query', 'SELECT count(*) AS n FROM items', ...target, ...exact])).toMatchObject({
    stdout: 'n\n40\n',
  });

  const tables = Object.fromEntries(parsePolicy(draft.stdout).tables.map((table) => [table.name, table]));
  expect(tables.items.unit.path.map(({ table }) => table)).toEqual(['orders', 'users']);
  expect(tables.orders.columns.map(({ type }) => type)).toEqual(['integer', 'integer', 'date']);
  return tables;
}

export function expectConstraints({ users, items }) {
  expect(users).toMatchObject({
    maxRowsPerUnit: 1,
    columns: [{}, { domain: { intervals: [[-1, 120]], nullable: false } }, { values: ['free', "it's"] }],
  });
  expect(items.columns[1]).toMatchObject({ type: 'decimal', domain: { intervals: [[0, 99.5]], nullable: true } });
}
