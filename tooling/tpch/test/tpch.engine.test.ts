import { readFileSync } from 'node:fs';
import { driver } from '@hushql/dialect-duckdb/driver';
import { decodeRows } from '@hushql/render';
import { unpaired } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { afterAll, expect, test } from 'vitest';
import { tpch, tpchPolicy } from '../src/index.ts';

// TPCH_POLICY names a policy file to try in place of the built-in one.
const policy = process.env.TPCH_POLICY ? readFileSync(process.env.TPCH_POLICY, 'utf8') : tpchPolicy;
const { path, queries } = tpch(0.1);
const connection = await driver.open(`duckdb:${path}`);
afterAll(() => connection.close());

const LISTS_INDIVIDUALS = [3, 10, 18];
const GROUPS_TOO_SMALL = [17, 20];
const PUBLIC = [2, 11, 16];

async function answer(number) {
  const rewritten = rewrite(queries[number - 1], policy, { epsilon: 1e6, secret: 'bound' });
  return { ...rewritten, rows: await connection.run(rewritten.script, { secret: new Uint8Array(32).fill(number) }) };
}

test.each(LISTS_INDIVIDUALS)('Q%i is refused, since it lists individuals', (number) =>
  expect(answer(number)).rejects.toMatchObject({
    code: 'rows-not-aggregated',
    message: expect.stringContaining('list individuals'),
  }),
);

test.each(GROUPS_TOO_SMALL)('Q%i runs', async (number) => {
  const { rows, provenance } = await answer(number);
  expect(provenance).toBe('private');
  expect(rows.length).toBeGreaterThan(0);
});

const others = queries
  .map((_, i) => i + 1)
  .filter((number) => ![...LISTS_INDIVIDUALS, ...GROUPS_TOO_SMALL].includes(number));

test.each(others)('Q%i is within half a percent of the plain answer', async (number) => {
  const { rows, script, provenance } = await answer(number);
  expect(provenance).toBe(PUBLIC.includes(number) ? 'public' : 'private');
  const plain = decodeRows(await connection.query(queries[number - 1]), script.columns);
  const { missing, extra } = unpaired(plain, rows, 0.005, 0);
  // Q13 counts customers by their number of orders, and a number that one customer has is hidden.
  expect(missing.filter((row) => !(number === 13 && row[1] === 1))).toEqual([]);
  const keysOf = (row) => JSON.stringify(row.filter((value) => typeof value === 'string'));
  const isEmptyGroup = (row) => !plain.some((other) => keysOf(other) === keysOf(row));
  expect(extra.filter((row) => !isEmptyGroup(row))).toEqual([]);
});
