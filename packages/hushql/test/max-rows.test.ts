import { driver } from '@hushql/dialect-duckdb/driver';
import { afterAll, expect, test } from 'vitest';
import { rewrite } from '../src/index.ts';

const policy = { version: 1, tables: { numbers: { public: true, columns: { n: 'integer' } } } };
const database = await driver.open('duckdb:', { readOnly: false });
await database.query('CREATE TABLE numbers AS SELECT range AS n FROM range(10)');
afterAll(() => database.close());

test.each([
  ['', [9, 8, 7]],
  ['LIMIT 2', [9, 8]],
  ['LIMIT 5 OFFSET 1', [8, 7, 6]],
])('maxRows keeps the order and `%s`', async (clause, expected) => {
  const { script } = rewrite(`SELECT n FROM numbers ORDER BY n DESC ${clause}`, policy, { maxRows: 3 });
  expect((await database.run(script)).flat()).toEqual(expected);
});

test.each([-1, 1.5, Number.NaN])('maxRows cannot be %d', (maxRows) => {
  expect(() => rewrite('SELECT n FROM numbers', policy, { maxRows })).toThrow('maxRows must be');
});
