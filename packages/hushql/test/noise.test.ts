import { gaussianMu } from '@hushql/accountant';
import { sandbox, seededRandom } from '@hushql/testkit';
import { afterAll, describe, expect, test } from 'vitest';

const GROUPS = 4000;
const group = { type: 'integer', range: [1, GROUPS], nullable: false };
const value = { type: 'float', range: [0, 50], nullable: false };
const table = (columns, more = {}) => ({ privacy_unit: 'id', columns: { id: 'integer', ...columns }, ...more });
const random = seededRandom(7);
const rows = (count, make) => Array.from({ length: count }, (_, id) => ({ id, ...make(id) }));

const box = await sandbox(
  {
    version: 1,
    tables: {
      empty: table(
        { g: group, x: value, signed: { type: 'float', range: [-50, 50], nullable: false } },
        { max_rows_per_unit: 1 },
      ),
      unbounded: table({ x: value }),
      flat: table({ same: value, none: { ...value, nullable: true } }, { max_rows_per_unit: 1 }),
      people: table(
        { g: { ...group, range: [1, 100] }, x: value, skewed: 'float', bounded: { type: 'float', range: [0, 1e6] } },
        { max_rows_per_unit: 1 },
      ),
      busy: table({ city: 'text' }),
    },
  },
  {
    flat: rows(1000, () => ({ same: 7 })),
    people: rows(20_000, (id) => ({ g: 1 + (id % 100), x: 50 * random() ** 2 })).map((row) => {
      const skewed = Math.exp(12 * random() ** 2);
      return { ...row, skewed, bounded: skewed };
    }),
    busy: rows(10_000, (row) => ({ id: row % 100, city: row < 5000 ? 'Ulm' : 'Pau' })),
  },
);
afterAll(() => box.close());

const mean = (list) => list.reduce((a, b) => a + b) / list.length;
const deviation = (list) => Math.sqrt(mean(list.map((x) => x * x)));

describe('the noise is what was calibrated', () => {
  const sigma = 4.2246789;
  test.each([
    ['one sum', 'sum(signed)', { noise: 'gaussian' }, 50 * sigma],
    ['one sum', 'sum(signed)', { noise: 'laplace' }, 50 * Math.SQRT2],
    ['a fixed clip', 'sum(signed)', { noise: 'gaussian', clip: 3 }, 150 * sigma],
    ['a small ε', 'sum(signed)', { noise: 'gaussian', epsilon: 0.01 }, 50 * 306.35038],
    ['two sums', 'sum(signed), sum(x - 25)', { noise: 'gaussian' }, 50 * sigma * Math.SQRT2],
    ['two sums', 'sum(signed), sum(x - 25)', { noise: 'laplace' }, 100 * Math.SQRT2],
    ['two releases', 'sum(signed), (SELECT count(*) FROM flat)', { noise: 'gaussian' }, 50 * sigma * Math.SQRT2],
  ])('for %s: %s %o', async (_, list, options, expected) => {
    const answer = await box.query(`SELECT ${list} FROM empty GROUP BY g`, options);
    const noise = answer.rows.map(([sum]) => sum);
    expect(noise).toHaveLength(GROUPS);
    expect(deviation(noise) / expected).toBeCloseTo(1, 1);
    expect(Math.abs(mean(noise))).toBeLessThan((4 * expected) / Math.sqrt(GROUPS));
    const { clip, deviationPerClip } = answer.privacy.mechanisms.find(({ purpose }) => purpose === 'sum(signed)');
    expect((clip * deviationPerClip) / expected).toBeCloseTo(1, 5);
  });

  test('Gaussian steps use up μ² exactly', async () => {
    const { privacy } = await box.query('SELECT count(*), avg(x) FROM unbounded', { noise: 'gaussian' });
    expect(Math.hypot(...privacy.mechanisms.map(({ mu }) => mu))).toBeCloseTo(gaussianMu(1, 1e-6), 10);
  });

  test('`auto` takes Laplace noise for few sums and Gaussian noise for many', async () => {
    const kindFor = async (count) =>
      (await box.query(`SELECT ${Array.from({ length: count }, (_, i) => `sum(signed + ${i})`)} FROM empty`)).privacy
        .mechanisms[0].kind;
    expect([await kindFor(1), await kindFor(8), await kindFor(10)]).toEqual(['laplace', 'laplace', 'gaussian']);
  });
});

test.each([
  ['an empty table', 'SELECT count(*), sum(x), avg(x), stddev(x), median(x) FROM empty'],
  ['an empty table without a row bound', 'SELECT count(*), sum(x), avg(x), stddev(x) FROM unbounded'],
  ['a constant column', 'SELECT sum(same), avg(same), variance(same) FROM flat'],
  ['a column of NULLs', 'SELECT count(none), sum(none), avg(none), variance(none) FROM flat'],
])('%s gives ordinary noisy answers', async (_, sql) => {
  const answers = (await box.sample(sql, 20)).map(([row]) => row);
  for (const i of answers[0].keys()) {
    const column = answers.map((row) => row[i]);
    expect(column.every((cell) => Number.isFinite(cell) && cell >= 0)).toBe(true);
    expect(new Set(column).size).toBeGreaterThan(1);
  }
});

describe.each(['laplace', 'gaussian'])('with %s noise, margins cover the answer 93 to 99 times in 100', (noise) => {
  test.each([
    'count(*)',
    'sum(x)',
    'avg(x)',
    'variance(x)',
    'stddev(x)',
    'sum(x) / count(*) FILTER (WHERE x >= 0)',
    'count(DISTINCT id)',
  ])('for %s', async (aggregate) => {
    const sql = `SELECT ${aggregate} FROM people GROUP BY g ORDER BY g`;
    const truth = await box.plain(sql, ['float']);
    const covered = (await box.sample(sql, 12, { noise, margins: true })).flatMap((run) =>
      run.map(([answer, margin], i) => Number(Math.abs(answer - truth[i][0]) <= margin)),
    );
    expect(mean(covered)).toBeGreaterThan(0.93);
    expect(mean(covered)).toBeLessThan(0.99);
  });
});

test.each(['skewed', 'bounded'])('the median of 1,000 %s values is typically within 2 ranks in 100', async (column) => {
  const values = (await box.plain(`SELECT ${column} FROM people WHERE id < 1000`, ['float'])).flat();
  const answers = await box.sample(`SELECT median(${column}) FROM people WHERE id < 1000`, 15);
  const errors = answers.map(([[median]]) => Math.abs(values.filter((x) => x < median).length / 1000 - 0.5));
  expect(mean(errors)).toBeLessThan(0.02);
});

test('100 people with 100 rows each, in two private groups, get both groups', async () => {
  const answers = await box.sample('SELECT city, count(*) FROM busy GROUP BY city', 20);
  expect(answers.map((run) => run.map(([city]) => city).join())).toEqual(Array(20).fill('Pau,Ulm'));
});
