import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { anyValue, ref, rel, x } from '@hushql/core';
import { render } from '@hushql/render';
import { afterAll, expect, test } from 'vitest';
import { driver } from '../src/driver.ts';

const folder = mkdtempSync(join(tmpdir(), 'hushql-sqlite-'));
const url = `sqlite:${join(folder, 'a ?#%20.db')}`;
const writer = await driver.open(url, { readOnly: false });
await writer.query('CREATE TABLE kept AS SELECT 1 AS a');
const reader = await driver.open(url);
afterAll(async () => {
  await Promise.all([writer.close(), reader.close()]);
  rmSync(folder, { recursive: true });
});

const ENDLESS = 'WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i FROM r) SELECT count(*) FROM r';
const script = (relation) => render({ relation, names: relation.columns.map(({ name }) => name) }, driver.dialect);

test('opens read-only, whatever a pragma says later', async () => {
  await reader.query('PRAGMA query_only = false');
  const error = await reader.query('DELETE FROM kept').catch((caught) => caught);
  expect(error).toMatchObject({ code: 'database-failed', cause: { message: expect.stringContaining('readonly') } });
});

test('stops at the timeout or on abort, and goes on working', async () => {
  const timed = await driver.open(url, { timeoutMs: 50 });
  await expect(timed.query(ENDLESS)).rejects.toMatchObject({ code: 'query-timeout' });
  await timed.close();
  await expect(reader.query(ENDLESS, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    code: 'query-cancelled',
  });
  expect(await reader.query('SELECT a FROM kept')).toEqual([[1n]]);
});

test('calls a missing file, a folder and another kind of file unreachable, and creates nothing', async () => {
  writeFileSync(join(folder, 'users.csv'), 'id,age\n1,20\n'.repeat(100));
  for (const name of ['missing.db', '.', 'users.csv']) {
    await expect(driver.open(`sqlite:${join(folder, name)}`)).rejects.toMatchObject({
      code: 'database-unreachable',
      fault: 'service',
    });
  }
  expect(existsSync(join(folder, 'missing.db'))).toBe(false);
  await expect(driver.open('sqlite:')).rejects.toMatchObject({ code: 'invalid-url' });
});

let tables = 0;
test.each([
  [
    'integer',
    "9223372036854775807, '9007199254740993', 12.0, '1e+05', '12abc', '', 1e30, x'31'",
    ['9223372036854775807', '9007199254740993', 12, 100000, null, null, null, null],
  ],
  ['float', "1, '.5', 'NaN', '1x', 9e999, x'31'", [1, 0.5, null, null, 9, null]],
  ['text', "1, 'a' || char(0) || 'b', x'ff'", ['1', 'a', null]],
  ['boolean', "1, 0, 'TRUE', 2", [true, false, true, null]],
  [
    'date',
    "'2024-02-29', '2023-02-29', '2024-2-9 10:00', 'now', 2460000, '0300-02-29'",
    ['2024-02-29', null, '2024-02-09', null, null, null],
  ],
  [
    'timestamp',
    "'2024-01-02', '2024-01-02T03:04:05.600Z', '2024-01-02 03:04:05+01:00', '2024-01-02 24:00:00'",
    ['2024-01-02 00:00:00', '2024-01-02 03:04:05.6', '2024-01-02 02:04:05', null],
  ],
])('reads whatever a column holds as %s', async (type, cells, expected) => {
  const name = `t${tables++}`;
  await writer.query(`CREATE TABLE ${name} (i INTEGER PRIMARY KEY, v)`);
  await writer.query(`INSERT INTO ${name} (v) VALUES ${cells.split(', ').map((cell) => `(${cell})`)}`);
  const table = rel.table(name, [
    { name: 'i', type: 'integer', domain: anyValue('integer') },
    { name: 'v', type, domain: anyValue(type) },
  ]);
  const v = type === 'float' ? x.clamp(ref(table, 'v'), -9, 9) : ref(table, 'v');
  const rows = await reader.run(script(rel.map(table, { i: ref(table, 'i'), v })));
  expect(rows.map((row) => row[1])).toEqual(expected);
});

test('fails on a column that does not exist, and does not take its name for text', async () => {
  const table = rel.table('kept', [{ name: 'b', type: 'text', domain: anyValue('text') }]);
  await expect(reader.run(script(table))).rejects.toMatchObject({ code: 'database-failed' });
});

test.each(['inner', 'left', 'full', 'semi', 'anti', 'mark'])('indexes a %s join of grouped rows', async (type) => {
  const [left, right] = ['l', 'r'].map((name) => {
    const table = rel.table('kept', [{ name, type: 'integer', domain: anyValue('integer') }], { stored: ['a'] });
    const grouped = rel.reduce(table, [name], {});
    return rel.map(grouped, rel.keep(grouped), { limit: 2 });
  });
  const joined = rel.join(type, left, right, x.eq(ref(left, 'l'), ref(right, 'r')), {
    mark: type === 'mark' ? 'm' : undefined,
  });
  expect((await reader.query(`EXPLAIN QUERY PLAN ${script(joined).statements.at(-1)}`)).join('\n')).toMatch(
    /AUTOMATIC .*INDEX/,
  );
});
