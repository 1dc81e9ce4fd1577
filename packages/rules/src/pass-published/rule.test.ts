import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test('ranks, cuts and computes on released values', () =>
  shop.fires(
    'pass-published',
    'SELECT city, rank() OVER (ORDER BY count(*) DESC), 100.0 * count(*) / sum(count(*)) OVER () FROM users GROUP BY city ORDER BY 2, 1 LIMIT 3',
  ));

test('does not pass private rows', () => shop.refuses('rows-not-aggregated', 'SELECT age + 1 FROM users'));

test('carries margins through arithmetic', async () => {
  const { columns, rows, margins } = await shop.box.query('SELECT avg(age) AS a, 10 * avg(age) AS b FROM users', {
    margins: true,
  });
  expect([columns, margins]).toEqual([
    ['a', 'a_margin', 'b', 'b_margin'],
    [1, 3],
  ]);
  expect(rows[0][3]).toBeCloseTo(10 * rows[0][1], 6);
});

test('releases a shared CTE once, and gives every reader the same noise', async () => {
  const answer = await shop.box.query('WITH t AS (SELECT avg(age) AS a FROM users) SELECT x.a - y.a FROM t x, t y');
  expect(answer.privacy.mechanisms).toHaveLength(1);
  expect(answer.rows).toEqual([[0]]);
});
