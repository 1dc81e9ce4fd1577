import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { hushql, scratch } from './harness.ts';

const { folder, write } = scratch();
const policy = ['--policy', writeExample(join(folder, 'shop'), { users: 50 })];
const COUNT = 'SELECT count(*) AS n FROM users';

let ledgers = 0;
async function withBudget(epsilon) {
  const path = join(folder, `${ledgers++}.db`);
  const on = (...argv) => hushql([...argv, '--ledger', path]);
  await on('budget', 'set', 'ann', '--epsilon', `${epsilon}`, '--delta', '1e-5');
  return {
    path,
    on,
    ask: (command, sql, ...more) => on(command, sql, ...policy, '--analyst', 'ann', ...more),
    shown: async (...more) => JSON.parse((await on('budget', 'show', '--format=json', ...more)).stdout),
  };
}

const refusal = (code, name) => ({ code, stdout: '', stderr: expect.stringContaining(`error[${name}]`) });

test('(3, 1e-5) pays for three default queries, and the history has them', async () => {
  const { ask, shown } = await withBudget(3);
  const first = await ask('query', COUNT);
  expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining('ann has ε = 2,') });
  expect(first.stderr).not.toContain('spending-not-tracked');
  expect((await ask('query', 'SELECT id % 2, count(*) FROM orders GROUP BY 1', '--noise=gaussian')).code).toBe(0);
  const { notices, privacy } = JSON.parse((await ask('rewrite', COUNT, '--format=json')).stdout);
  expect(notices.map(({ code }) => code)).toContain('charged-for-one-run');
  for (const command of ['query', 'rewrite']) {
    expect(await ask(command, COUNT)).toMatchObject(refusal(3, 'budget-exhausted'));
  }
  expect(await shown('ann', '--last', '1')).toMatchObject({
    budgets: [{ name: 'ann', queries: 3, remaining: { epsilon: 0 } }],
    history: [{ analyst: 'ann', sql: COUNT, privacy }],
  });
});

test('what is public, synthetic, refused or never reaches a database is free', async () => {
  const { ask, shown } = await withBudget(3);
  const outcomes = [
    await ask('query', 'SELECT name FROM products'),
    await ask('query', COUNT, '--synthetic=prefer'),
    await ask('query', 'SELECT day FROM orders'),
    await ask('query', COUNT, '--db', `duckdb:${folder}/missing.duckdb`),
  ];
  expect(outcomes.map(({ code }) => code)).toEqual([0, 0, 2, 4]);
  expect((await shown()).history).toEqual([]);
});

test('a query that fails in the database stays charged', async () => {
  const { ask, shown } = await withBudget(3);
  expect(await ask('query', COUNT, '--db', 'duckdb:')).toMatchObject(refusal(4, 'database-failed'));
  expect((await shown()).history).toHaveLength(1);
});

test('the overall budget binds every analyst', async () => {
  const { on, ask } = await withBudget(3);
  await on('budget', 'set', '*', '--epsilon', '0.5', '--delta', '0');
  expect((await ask('rewrite', COUNT)).stderr).toContain('the overall budget has ε = 0.5');
  expect((await on('budget', 'show', 'ann')).stdout).toMatch(/\* \(overall\) +0\.5.*\nann +3/);
});

test('a mistyped name, path or flag never gives an untracked answer', async () => {
  const { on } = await withBudget(3);
  const typo = join(folder, 'typo.db');
  for (const command of ['query', 'rewrite']) {
    const argv = [command, COUNT, ...policy];
    expect(await on(...argv)).toMatchObject(refusal(2, 'missing-option'));
    expect(await hushql([...argv, '--analyst', 'ann'])).toMatchObject(refusal(2, 'missing-option'));
    expect(await hushql([...argv, '--analyst=', '--ledger='])).toMatchObject(refusal(2, 'invalid-ledger'));
    expect(await on(...argv, '--analyst', 'anne')).toMatchObject(refusal(3, 'no-budget'));
    expect(await hushql([...argv, '--analyst=ann', '--ledger', typo])).toMatchObject(refusal(4, 'ledger-missing'));
  }
  for (const argv of ['budget show', 'token add ann', 'token list', 'ledger check']) {
    expect(await hushql([...argv.split(' '), '--ledger', typo])).toMatchObject(refusal(4, 'ledger-missing'));
  }
  expect(await hushql(['budget', 'set', 'ann', '--epsilon=1', '--delta=1', '--ledger', typo])).toMatchObject(
    refusal(2, 'invalid-budget'),
  );
  expect(existsSync(typo)).toBe(false);
  expect((await on('budget', 'show', 'anne')).stderr).toContain('did you mean `ann`?');
});

test('a damaged ledger refuses the query, and `ledger init` erases nothing', async () => {
  const { path, on, ask, shown } = await withBudget(3);
  await ask('rewrite', COUNT);
  expect([(await on('ledger', 'init')).code, (await on('ledger', 'check')).code]).toEqual([0, 0]);
  expect((await shown()).history).toHaveLength(1);
  new Database(path).exec('delete from hushql_charges');
  expect(await on('ledger', 'check')).toMatchObject(refusal(4, 'ledger-corrupt'));

  const other = write('notes.txt', 'These are not the pages of a ledger.');
  for (const argv of [
    ['ledger', 'init'],
    ['query', COUNT, ...policy, '--analyst=ann'],
  ]) {
    expect(await hushql([...argv, '--ledger', other])).toMatchObject(refusal(4, 'ledger-corrupt'));
  }
  expect(readFileSync(other, 'utf8')).toBe('These are not the pages of a ledger.');
});

test("an analyst's SQL cannot drive the keeper's terminal", async () => {
  const { on, ask } = await withBudget(3);
  await ask('rewrite', `${COUNT}\n  /* \x1b[2J */`);
  expect((await on('budget', 'show')).stdout).toMatch(/ann +1 +0 +laplace +SELECT .* users \/\* \\u001b\[2J \*\/\n$/);
});

test('a token is printed once, then listed and revoked by its id', async () => {
  const { path, on } = await withBudget(3);
  const { stdout: token, stderr } = await on('token', 'add', 'bob');
  expect([token, stderr]).toEqual([expect.stringMatching(/^hushql_\S+\n$/), expect.stringContaining('no budget yet')]);
  const listed = async () => JSON.parse((await on('token', 'list', '--format=json')).stdout).tokens;
  const [{ id }] = await listed();
  expect(readFileSync(path, 'latin1')).not.toContain(token.trim());
  expect((await on('token', 'revoke', id)).stdout).toContain(id);
  expect(await listed()).toEqual([{ id, analyst: 'bob', created: expect.any(String), revoked: expect.any(String) }]);
});
