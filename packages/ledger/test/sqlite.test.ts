import { copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { openLedger } from '../src/index.ts';
import { behavesAsALedger } from './behaviour.ts';
import { charger, cost, opened, scratch } from './support.ts';

const fresh = scratch();

behavesAsALedger(fresh, (path, sql) => {
  const db = new Database(path);
  return sql.startsWith('select') ? db.prepare(sql).all() : db.exec(sql);
});

async function used(options = {}) {
  const path = fresh();
  const ledger = await opened(path, { create: true, ...options });
  await ledger.setBudget('ann', { epsilon: 1000, delta: 0 });
  await ledger.charge(cost('ann', 1));
  return { path, ledger };
}

test('the file is private, and a copy of it alone has every charge', async () => {
  const { path } = await used();
  expect(statSync(path).mode & 0o077).toBe(0);
  copyFileSync(path, `${path}.copy`);
  expect(await (await opened(`${path}.copy`, {})).history()).toHaveLength(1);
});

test.each(['', ':memory:', 'file:x?mode=memory', 'sqlite:x.db'])('%j is no place for a ledger', async (location) => {
  await expect(openLedger(location, { create: true })).rejects.toMatchObject({ code: 'invalid-ledger' });
});

test.each(['begin exclusive', 'begin; select * from hushql_budgets'])(
  'a lock by `%s` refuses charges until it ends',
  async (sql) => {
    const { path, ledger } = await used({ waitMs: 50 });
    const other = new Database(path);
    other.exec(sql);
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => ledger.charge(cost('ann', 1))));
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual(Array(3).fill('ledger-locked'));
    other.exec('rollback');
    await ledger.charge(cost('ann', 1));
    expect(await ledger.history()).toHaveLength(2);
  },
);

test('a read that met a lock leaves none of its own behind', async () => {
  const { path, ledger } = await used({ waitMs: 50 });
  const other = new Database(path, { timeout: 0 });
  other.exec('begin exclusive');
  await expect(ledger.budgets()).rejects.toMatchObject({ code: 'ledger-locked' });
  const waiting = ledger.budgets();
  await new Promise((next) => setImmediate(next));
  other.exec('rollback');
  await waiting;
  await (await opened(path, { waitMs: 50 })).charge(cost('ann', 1));
  expect(await ledger.history()).toHaveLength(2);
});

test('a file that cannot grow refuses charges and stays sound', async () => {
  const { path, ledger } = await used();
  const blocks = Math.ceil(statSync(path).size / 512) + 40;
  const { go, ended } = charger(path, 30, `trap '' XFSZ; ulimit -f ${blocks}`);
  go();
  const lines = await ended;
  const paid = lines.filter((line) => line !== 'ledger-full');
  expect(lines.at(-1)).toBe('ledger-full');
  expect((await ledger.history()).slice(1).map(({ ticket }) => ticket)).toEqual(paid);
  await ledger.verify();
});

test.each([
  ['emptied', () => Buffer.alloc(0)],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['overwritten', (bytes) => bytes.fill('not a ledger')],
  ['missing a page', (bytes) => bytes.fill(0, 8192, 12288)],
])('a file that is %s is refused and left as it is', async (_, damage) => {
  const path = fresh();
  const bytes = damage(readFileSync((await used()).path));
  writeFileSync(path, bytes);
  await expect(openLedger(path, { create: bytes.length > 0 })).rejects.toMatchObject({ code: 'ledger-corrupt' });
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test('a ledger that is deleted while open takes no more charges', async () => {
  const { path, ledger } = await used();
  rmSync(path);
  await expect(ledger.charge(cost('ann', 1))).rejects.toMatchObject({ fault: 'service' });
});
