import { compareWithPlain, sandbox, shopData, shopPolicy } from '@hushql/testkit';
import { afterAll, describe, expect, test } from 'vitest';

const box = await sandbox(shopPolicy, shopData());
afterAll(() => box.close());

const QUERIES = [
  'SELECT count(*), sum(age), avg(age), variance(age), stddev(age) FROM users',
  'SELECT country, count(*) AS n FROM users GROUP BY country HAVING count(*) > 50 ORDER BY n DESC',
  "SELECT CASE WHEN age < 40 THEN 'young' ELSE 'old' END AS band, avg(income) FROM users GROUP BY band",
  'SELECT city, country, count(*) FROM users GROUP BY 1, 2',
  "SELECT date_trunc('month', day)::date, count(*) FROM orders GROUP BY 1",
  'SELECT extract(year FROM day), status, count(DISTINCT user_id) FROM orders GROUP BY 1, 2',
  "SELECT count(*) FROM orders WHERE day >= DATE '2025-03-01' - INTERVAL '2 months' AND status NOT IN ('open')",
  'SELECT u.country, sum(i.price * i.quantity) FROM users u JOIN orders o ON o.user_id = u.id JOIN items i ON i.order_id = o.id GROUP BY u.country',
  'SELECT status, avg(price) FROM orders, items WHERE id = order_id AND price BETWEEN 10 AND 100 GROUP BY status',
  'SELECT count(*) FROM orders JOIN (SELECT id AS user_id, age FROM users) u USING (user_id) WHERE age > 30',
  'SELECT count(*) FROM (SELECT id AS order_id, status FROM orders) o NATURAL JOIN items',
  'SELECT category, sum(price) / sum(quantity) FROM items JOIN products ON products.id = product_id GROUP BY category',
  "SELECT label, count(*) FROM users JOIN (VALUES (18, 40, 'young'), (41, 100, 'old')) bands (low, high, label) ON age BETWEEN low AND high GROUP BY label",
  'WITH spend AS (SELECT user_id, sum(price) AS total FROM items JOIN orders ON id = order_id GROUP BY user_id) SELECT avg(total), stddev(total) FROM spend',
  'WITH mean AS (SELECT avg(age) AS age FROM users) SELECT sum(abs(users.age - mean.age)) FROM users, mean',
  "SELECT 'users', count(*) FROM users UNION ALL SELECT 'orders', count(*) FROM orders",
  'SELECT (SELECT count(*) FROM items) * 1.0 / (SELECT count(*) FROM orders)',
  'SELECT sum(ln(price + 1)), avg(sqrt(quantity)), sum(exp(quantity)), avg(power(quantity, 2)), avg(sin(price)) FROM items',
  "SELECT upper(substring(city, 1, 1)) || '.', count(*) FROM users WHERE city ILIKE '%N%' GROUP BY 1",
  'SELECT product_id, count(*), avg(seconds) FROM visits GROUP BY product_id ORDER BY 3 DESC LIMIT 3 OFFSET 1',
  "SELECT count(*) FROM (SELECT *, row_number() OVER (PARTITION BY user_id ORDER BY day, id) AS nth FROM orders) t WHERE nth = 1 AND status = 'paid'",
];

describe.each(['laplace', 'gaussian'])('at ε = 10⁶ with %s noise', (noise) => {
  test.each(QUERIES)('%s', async (sql) => {
    const { answer, missing, extra } = await compareWithPlain(box, sql, {
      noise,
      tolerance: noise === 'laplace' ? 1e-4 : 5e-3,
    });
    expect({ missing, extra }).toEqual({ missing: [], extra: [] });
    expect(answer).toMatchObject({ provenance: 'private', privacy: { epsilon: 1e6 } });
  });
});

test('rows come in the order asked for, and otherwise in the order of their values', async () => {
  const cities = async (order) =>
    (await box.query(`SELECT city, count(*) FROM users GROUP BY city ${order}`, { epsilon: 1e6 })).rows.map(
      ([city]) => city,
    );
  expect(await cities('')).toEqual(['Bonn', 'Lyon', 'Reno', 'Ulm', null]);
  expect(await cities('ORDER BY city DESC')).toEqual([null, 'Ulm', 'Reno', 'Lyon', 'Bonn']);
});

describe('large queries', () => {
  test('an IN list of 10,000 items', async () => {
    const list = Array.from({ length: 10_000 }, (_, i) => 2 * i);
    const { missing } = await compareWithPlain(box, `SELECT count(*) FROM users WHERE id IN (${list})`);
    expect(missing).toEqual([]);
  });

  const chain = (first, step) =>
    `WITH t0 AS (${first}), ${Array.from({ length: 30 }, (_, i) => `t${i + 1} AS (${step(`t${i}`)})`)}`;

  test.each([
    [
      'private rows',
      'SELECT id, age FROM users',
      (last) => `SELECT a.id, (a.age + b.age) / 2 AS age FROM ${last} a JOIN ${last} b ON a.id = b.id`,
      'avg(age)',
    ],
    [
      'a release',
      'SELECT avg(age) AS age FROM users',
      (last) => `SELECT (a.age + b.age) / 2 AS age FROM ${last} a, ${last} b`,
      'age',
    ],
  ])('30 CTEs that each read the last twice, over %s', async (_, first, step, result) => {
    const answer = await box.query(`${chain(first, step)} SELECT ${result} FROM t30`, { epsilon: 1e6 });
    const [[mean]] = await box.plain('SELECT avg(age) FROM users', ['float']);
    expect(answer.rows[0][0]).toBeCloseTo(mean, 2);
    expect(answer.statements.join().length).toBeLessThan(100_000);
  });
});
