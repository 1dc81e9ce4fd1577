import { expect, test } from 'vitest';
import { codesOf, openShop } from '../../test/shop.ts';

const shop = await openShop();

test('tests public rows against released keys', async () => {
  const answer = await shop.fires(
    'match-released-keys',
    'SELECT name FROM products p WHERE NOT EXISTS (SELECT 1 FROM items i WHERE i.product_id = p.id)',
  );
  expect(codesOf(answer)).toContain('matched-against-released-keys');
});

test('tests private rows against released keys', () =>
  shop.fires('match-released-keys', 'SELECT count(*) FROM users WHERE age IN (SELECT quantity * 10 FROM items)'));

test('is not needed within a unit', () =>
  shop.skips('match-released-keys', 'SELECT count(*) FROM users WHERE id IN (SELECT user_id FROM orders)'));

test.each(['id IN (SELECT id FROM users)', 'EXISTS (SELECT 1 FROM items i WHERE i.price > p.id)'])(
  'refuses %s',
  (condition) => shop.refuses('subquery-across-units', `SELECT name FROM products p WHERE ${condition}`),
);

test.each([
  ['EXISTS', 'age > 30'],
  ['NOT EXISTS', 'id = -1'],
])('answers an uncorrelated %s from a noisy count', async (word, condition) => {
  const sqlWith = (test) => `SELECT name FROM products WHERE ${test} (SELECT 1 FROM users WHERE ${condition})`;
  await shop.fires('match-released-keys', sqlWith(word));
  const opposite = await shop.box.query(sqlWith(`NOT ${word}`), { epsilon: 1e6 });
  expect(opposite.rows).toEqual([]);
});
