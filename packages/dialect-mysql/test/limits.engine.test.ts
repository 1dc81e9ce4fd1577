import { agg, anyValue, fn, ref, rel, x } from '@hushql/core';
import { urlOf } from '@hushql/engines';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { driver } from '../src/driver.ts';
import { isMariadb, script } from './engine.ts';

// What MySQL fails on and MariaDB does not.

const admin = await driver.open(urlOf('mysql', 'admin'), { readOnly: false });
const reader = await driver.open(urlOf('mysql', 'reader'));
afterAll(() => Promise.all([admin.close(), reader.close()]));

/** A table with one column `v`, and the rows of a SELECT. */
async function stored(type, select) {
  await admin.query('DROP TABLE IF EXISTS limits_test');
  await admin.query(`CREATE TABLE limits_test (v ${type === 'text' ? 'mediumtext' : 'bigint'})`);
  await admin.query(`INSERT INTO limits_test ${select}`);
  const table = rel.table('limits_test', [{ name: 'v', type, domain: anyValue(type) }]);
  return [table, ref(table, 'v')];
}

function chain(length) {
  let step = rel.values([{ name: 'n', type: 'integer' }], [[1], [2]]);
  for (let i = 0; i < length; i++) step = rel.map(step, { n: x.neg(ref(step, 'n')) }, { limit: 100 - i });
  return step;
}

test('divides the least integer by 1', async () => {
  const [table, v] = await stored('integer', 'SELECT -9223372036854775808');
  const quotients = { constant: x.div(v, 1), computed: x.div(v, x.div(v, v)) };
  expect(await reader.run(script(rel.map(table, quotients)))).toEqual([Array(2).fill('-9223372036854775808')]);
});

test('runs a chain of 60 steps', async () => {
  expect(await reader.run(script(chain(60)))).toHaveLength(2);
});

test('stores many rows that are too wide for a table on disk', async () => {
  const digits = `(${Array.from({ length: 60 }, (_, i) => `SELECT ${i} AS i`).join(' UNION ALL ')})`;
  const [table, v] = await stored('text', `SELECT lpad(a.i * 60 + b.i, 32, '0') FROM ${digits} a, ${digits} b`);
  const names = Array.from({ length: 300 }, (_, i) => `c${i}`);
  const outputs = names.map((name) => ({ name, value: x.call(fn.concat_op, [v, name]) }));
  const wide = rel.map(table, outputs);
  const counts = Object.fromEntries(names.map((name) => [name, agg.count(ref(wide, name))]));
  expect(await reader.run(script(rel.reduce(wide, [], counts)))).toEqual([names.map(() => 3600)]);
});

describe.skipIf(await isMariadb())('MySQL', () => {
  async function limitRegex(time, stack) {
    const set = (values) =>
      admin.query(`SET GLOBAL regexp_time_limit = ${values[0]}, GLOBAL regexp_stack_limit = ${values[1]}`);
    const [before] = await admin.query('SELECT @@regexp_time_limit, @@regexp_stack_limit');
    onTestFinished(() => set(before));
    await set([time, stack]);
  }

  test('refuses a chain that it cannot parse, and leaves no secret in the session', async () => {
    const noised = rel.noise(chain(70), 0, ['n'], ['u']);
    await expect(reader.run(script(noised))).rejects.toMatchObject({ code: 'too-large-for-engine' });
    expect(await reader.query('SELECT @hushql_secret')).toEqual([[null]]);
  });

  test.each([
    [32, 0],
    [0, 8_000_000],
  ])('runs no pattern under the limits %i and %i, whatever the rows', async (time, stack) => {
    await limitRegex(time, stack);
    for (const rows of ["SELECT 'a' FROM DUAL WHERE FALSE", "SELECT 'a'", "SELECT repeat('a', 5000)"]) {
      const [table, v] = await stored('text', rows);
      for (const [def, ...rest] of [[fn.regexp_like], [fn.regexp_substr], [fn.regexp_replace, 'x']]) {
        const matching = script(rel.map(table, { y: x.call(def, [v, 'a*a*b', ...rest]) }));
        await expect(reader.run(matching)).rejects.toMatchObject({ code: 'unsupported-on-engine' });
        // As standalone SQL. The driver does not know the guard in another case.
        const statements = matching.statements.map((text) => text.replaceAll('USING latin1', 'using latin1'));
        await expect(reader.run({ ...matching, statements })).rejects.toMatchObject({
          cause: { code: 'ER_CANT_AGGREGATE_2COLLATIONS' },
        });
      }
    }
  });

  test('runs a pattern that would pass either limit, once they are lifted', async () => {
    await limitRegex(0, 0);
    const [table, v] = await stored('text', "SELECT repeat('a', 65000)");
    const like = (pattern) => x.call(fn.regexp_like, [v, pattern]);
    const patterns = { slow: like('^a{0,99}a*b'), deep: like(`^${'('.repeat(13)}a${')'.repeat(13)}*b`) };
    expect(await reader.run(script(rel.map(table, patterns)))).toEqual([[false, false]]);
  });

  test('casts and trims long text under the default limits', async () => {
    await limitRegex(32, 8_000_000);
    const [table, v] = await stored('text', "SELECT concat(space(1e6), 'x') UNION ALL SELECT repeat('ab', 32768)");
    for (const type of ['integer', 'float', 'date', 'timestamp']) {
      const typed = rel.table('limits_test', [{ name: 'v', type, domain: anyValue(type) }]);
      expect(await reader.run(script(typed))).toEqual([[null], [null]]);
    }
    expect(await reader.run(script(rel.map(table, { y: x.call(fn.btrim, [v, 'ab']) })))).toEqual([[''], [null]]);
  });

  test("says how to encrypt an account's first login", async () => {
    const url = new URL(urlOf('mysql', 'reader'));
    url.username = 'limits_test';
    const account = `${url.username}@'${url.hostname}'`;
    await admin.query(`CREATE USER ${account} IDENTIFIED BY '${url.password}'`);
    onTestFinished(() => admin.query(`DROP USER ${account}`));
    await expect(driver.open(url.href)).rejects.toMatchObject({
      code: 'database-unreachable',
      hint: expect.stringContaining('ssl-mode=REQUIRED'),
    });
  });
});
