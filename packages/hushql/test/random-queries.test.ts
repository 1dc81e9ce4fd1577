import { compareWithPlain, sandbox, shopData, shopPolicy, shopQueries } from '@hushql/testkit';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { HushqlError } from '../src/index.ts';

const box = await sandbox(shopPolicy, shopData(200));
afterAll(() => box.close());

const runs = Number(process.env.HUSHQL_RUNS ?? 150);
const seed = Number(process.env.HUSHQL_SEED ?? 1);

const has = (answer, ...codes) => answer.notices.some(({ code }) => codes.includes(code));

/** What became of one query, or a description of how it went wrong. */
async function outcomeOf(sql) {
  const compared = await compareWithPlain(box, sql, { tolerance: 0.005 }).catch((error) => {
    if (error instanceof HushqlError && error.fault === 'input') return undefined;
    throw new Error(`${sql}\n${error.message}\n${error.cause ?? ''}`);
  });
  if (!compared) return 'refused';
  const { answer, missing, extra } = compared;
  const keyCount = answer.columns.filter((name) => !name.startsWith('a')).length;
  const keyOf = (row) => JSON.stringify(row.slice(0, keyCount));
  const [gone, added] = [
    new Map(missing.map((row) => [keyOf(row), row])),
    new Map(extra.map((row) => [keyOf(row), row])),
  ];
  // Over no rows, a private sum is a noisy 0 and a quantile is any value, where SQL gives NULL.
  const differs = (plain, noisy) =>
    plain.some(
      (value, i) =>
        value !== null && !(value === noisy[i] || Math.abs(value - noisy[i]) <= 0.005 * Math.max(1, Math.abs(value))),
    );
  const wrong = [...gone].filter(([key, row]) => added.has(key) && differs(row, added.get(key)));
  const hidden = [...gone.keys()].filter((key) => !added.has(key));
  const invented = answer.columns.length === keyCount ? [...added.keys()] : [];
  if (wrong.length + hidden.length + invented.length === 0) return 'agrees';
  const isOneStep = !/\) r$/.test(sql);
  if (invented.length === 0 && (wrong.length === 0 || !isOneStep) && has(answer, 'small-groups-hidden'))
    return 'noticed';
  if (
    has(answer, 'matched-against-released-keys') ||
    (/ (UNION|INTERSECT|EXCEPT) S/.test(sql) && has(answer, 'small-groups-hidden'))
  )
    return 'noticed';
  return `${sql}\n${JSON.stringify({ wrong: wrong.map(([key, row]) => [row, added.get(key)]), hidden, invented }).slice(0, 600)}`;
}

test('at ε = 10⁶ a random query agrees with plain SQL, says why not, or is refused with a code', {
  timeout: 2000 * runs,
}, async () => {
  const outcomes = [];
  for (const sql of fc.sample(shopQueries(), { seed, numRuns: runs })) outcomes.push(await outcomeOf(sql));
  expect(outcomes.filter((outcome) => !['agrees', 'noticed', 'refused'].includes(outcome))).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === 'agrees').length).toBeGreaterThan(0.75 * runs);
});
