import { expect, test } from 'vitest';
import { codesOf, openShop } from '../../test/shop.ts';

const shop = await openShop();

const fires = (sql, options) => shop.fires('release-aggregates', sql, options);

test.each([
  'count(*), count(price), sum(price), avg(price), sum(quantity), avg(quantity)',
  'variance(price), var_pop(quantity), stddev(price), stddev_pop(quantity)',
  'covar_samp(price, quantity), covar_pop(price, quantity), corr(price, quantity)',
  'count(*) FILTER (WHERE price > 100), avg(price) FILTER (WHERE quantity = 1), sum(-price), avg(price - 100)',
  'count(DISTINCT price), count(DISTINCT order_id), sum(DISTINCT quantity), avg(DISTINCT price), variance(DISTINCT price)',
  'min(price), max(price), min(quantity), percentile_disc(0.3) WITHIN GROUP (ORDER BY price)',
])('answers %s', async (aggregates) => {
  await fires(`SELECT ${aggregates} FROM items`);
  await fires(`SELECT product_id, ${aggregates} FROM items GROUP BY product_id`);
});

test.each(['laplace', 'gaussian'])('finds a range that is not declared, with %s noise', (noise) =>
  fires(
    'SELECT country, count(*), sum(income), avg(income), avg(-income), stddev(income), max(income) FROM users GROUP BY country',
    { noise, tolerance: noise === 'gaussian' ? 0.02 : 1e-3 },
  ),
);

test.each(['income > 0', 'income > 0 AND income < 70000', '-income < 0'])(
  'is not upset by the strict bounds of %s',
  (condition) =>
    fires(`SELECT count(*), sum(income), avg(-income), stddev(income), max(income) FROM users WHERE ${condition}`),
);

test('answers quantiles of dates', () => fires('SELECT min(day), max(day) FROM orders'));

test('gives every public group, and NULL too, without δ', async () => {
  const answer = await fires('SELECT country, age / 10, count(*) FROM users WHERE age > 85 OR age < 20 GROUP BY 1, 2', {
    emptyGroups: 12,
    delta: 0,
  });
  expect(codesOf(answer)).not.toContain('small-groups-hidden');
});

test('hides a private key that one person holds, however large the budget', async () => {
  const answer = await shop.box.query(
    "SELECT CASE WHEN id = 7 THEN city || '!' ELSE 'rest' END, count(*) FROM users GROUP BY 1",
    { epsilon: 1e6 },
  );
  expect(answer.rows).toEqual([['rest', 299]]);
  expect(codesOf(answer)).toContain('small-groups-hidden');
});

test('needs δ for private keys', () =>
  shop.refuses('private-keys-need-delta', 'SELECT city, count(*) FROM users GROUP BY city', { delta: 0 }));

test.each([
  'SELECT DISTINCT age / 10 FROM users',
  'SELECT count(*), min(n) FROM (SELECT age / 10, count(*) AS n FROM users GROUP BY 1) t',
  'SELECT age / 10, avg(income) FROM users GROUP BY 1 ORDER BY 2 DESC LIMIT 2',
])('leaves out empty public groups in %s', (sql) => fires(sql));

test('pays once for sums that aggregates can share', async () => {
  const { privacy } = await shop.box.query(
    'SELECT count(*), count(age), sum(age), avg(age), variance(age), stddev(age) FROM users',
  );
  expect(privacy.mechanisms).toHaveLength(1);
});

test('releases the thresholded weight as the count', async () => {
  const { privacy } = await shop.box.query('SELECT city, count(*) FROM users GROUP BY city');
  expect(privacy.mechanisms).toMatchObject([
    { kind: 'laplace', epsilon: 1 },
    { kind: 'threshold', delta: 1e-6 },
  ]);
});

test('spends nothing on a clip that the analyst fixes', async () => {
  const { privacy } = await shop.box.query('SELECT sum(price) FROM items', { clip: 3 });
  expect(privacy.mechanisms).toMatchObject([{ epsilon: 1, clip: 1500, scale: 1500 }]);
});

test('refuses an aggregate that has no private form', () =>
  shop.refuses('aggregate-not-private', 'SELECT min(city) FROM users'));

test("refuses a subquery that picks one person's value", () =>
  shop.refuses('rows-not-aggregated', 'SELECT (SELECT age FROM users WHERE id = 7)'));

test('names what the budget is for as the analyst wrote it', async () => {
  const { privacy } = await shop.box.query(
    'SELECT sum(price * quantity) AS revenue FROM items WHERE price > (SELECT avg(price) FROM items)',
  );
  expect(privacy.mechanisms.map(({ purpose }) => purpose)).toEqual(
    expect.arrayContaining(['sum(price * quantity)', 'avg(price)']),
  );
});

test('sums very small values', async () => {
  const [[tiny, plain]] = (await shop.box.query('SELECT sum(price * 1e-200), sum(price) FROM items', { epsilon: 1e6 }))
    .rows;
  expect((tiny * 1e200) / plain).toBeCloseTo(1, 3);
});

test('chooses the median of a few whole numbers in one round', async () => {
  const { privacy } = await shop.fires('release-aggregates', 'SELECT median(age) FROM users');
  expect(privacy.mechanisms).toHaveLength(1);
});
