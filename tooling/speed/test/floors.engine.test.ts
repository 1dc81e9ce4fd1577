import { driver } from '@hushql/dialect-duckdb/driver';
import { tpch } from '@hushql/tpch';
import { afterAll, expect, test } from 'vitest';
import { FLOORS } from '../src/floors.ts';

const { path, queries } = tpch(0.1);
const connection = await driver.open(`duckdb:${path}`);
afterAll(() => connection.close());

/** Where the plain query's last column is not the floor's. */
const FINISHES = { 8: ([, part, all]) => part / all, 14: ([part, all]) => (100 * part) / all };

const numbers = async (sql) => (await connection.query(sql)).map((row) => row.map((cell) => Number(String(cell))));

// A floor that did less work than its query would make every ratio look worse, and one that did more, better.
test.each(Object.keys(FLOORS))('the floor of Q%s has the rows and the total of the query', async (number) => {
  const [plain, floor] = [await numbers(queries[number - 1]), await numbers(FLOORS[number])];
  const total = (rows, last = (row) => row.at(-1)) => rows.reduce((sum, row) => sum + (last(row) || 1), 0);
  expect(floor.length).toBe(plain.length);
  expect(total(floor, FINISHES[number]) / total(plain)).toBeCloseTo(1, 9);
});
