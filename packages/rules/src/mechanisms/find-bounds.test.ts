import { sandbox, seededRandom } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';

const random = seededRandom(11);
const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const people = Array.from({ length: 10_000 }, (_, id) => {
  const [even, skewed] = [5000 * random(), 100 * Math.exp(normal())];
  const split = 100 * Math.exp(0.4 * normal()) * (id % 50 === 0 ? 30 : 1);
  return { id, g: id % 40, even, skewed, split, loose: skewed, tight: even };
});
const float = (high) => ({ type: 'float', range: [0, high] });
const g = { type: 'integer', range: [0, 39], nullable: false };
const columns = {
  id: 'integer',
  g,
  even: 'float',
  skewed: 'float',
  split: 'float',
  loose: float(1e9),
  tight: float(5000),
};
const box = await sandbox(
  { version: 1, tables: { people: { privacy_unit: 'id', max_rows_per_unit: 1, columns } } },
  { people },
);
afterAll(() => box.close());

const sum = (list) => list.reduce((a, b) => a + b, 0);
const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

/** The mean error of the best clip in hindsight, with the whole of ε = 1 for Laplace noise. */
function bestError(values, groups) {
  const errors = Array.from({ length: 60 }, (_, i) => {
    const clip = 10 * 2 ** (i / 5);
    const bias = sum(values.map((value) => Math.max(value - clip, 0))) / groups;
    return bias + clip * Math.exp(-bias / clip);
  });
  return Math.min(...errors);
}

test.each(
  ['even', 'skewed', 'split', 'loose', 'tight'].flatMap((column) => [
    [column, 1],
    [column, 40],
  ]),
)('the clip found for %s values in %i groups errs less than 2.5 times as much as the best', async (column, groups) => {
  const sql = `SELECT sum(${column}) FROM people ${groups > 1 ? 'GROUP BY g ORDER BY g' : ''}`;
  const truth = (await box.plain(sql, ['float'])).flat();
  const runs = await box.sample(sql, groups > 1 ? 5 : 15);
  const error = median(runs.map((rows) => sum(rows.map(([answer], i) => Math.abs(answer - truth[i]))) / groups));
  expect(
    error /
      bestError(
        people.map((person) => person[column]),
        groups,
      ),
  ).toBeLessThan(2.5);
});

test('with too few people a declared bound stands, and an answer with none is NULL', async () => {
  const { rows } = await box.query('SELECT sum(tight), sum(skewed) FROM people WHERE id < 5', { margins: true });
  const [[, margin, unbounded]] = rows;
  expect(margin).toBeGreaterThan(5000 * 2 * Math.log(20));
  expect(unbounded).toBeNull();
});

test('with a huge budget the one largest value is not cut', async () => {
  const sql = 'SELECT sum(skewed), sum(loose) FROM people WHERE id < 5';
  const [[truth]] = await box.plain(sql, ['float', 'float']);
  const [answers] = (await box.query(sql, { epsilon: 1e6 })).rows;
  for (const answer of answers) expect(answer / truth).toBeCloseTo(1, 4);
});

test('with a huge budget, values of no declared range that are all 0 give 0 and not NULL', async () => {
  const zero = 'CASE WHEN id < 0 THEN skewed ELSE 0 END';
  const [answers] = (await box.query(`SELECT sum(${zero}), avg(${zero}) FROM people`, { epsilon: 1e6 })).rows;
  for (const answer of answers) expect(answer ?? Number.NaN).toBeCloseTo(0, 6);
});
