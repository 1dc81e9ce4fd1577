import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test('joins a public table, and takes its keys without a threshold', async () => {
  const sql =
    "SELECT p.name, sum(i.quantity) FROM items i JOIN products p ON p.id = i.product_id WHERE p.category = 'games' GROUP BY p.name";
  const answer = await shop.fires('join-published', sql, { emptyGroups: 1 });
  expect(answer.privacy.delta).toBe(0);
});

test('joins a released value back', () =>
  shop.fires('join-published', 'SELECT count(*) FROM users WHERE age > (SELECT avg(age) FROM users)'));

test('joins a release by key back', () =>
  shop.fires(
    'join-published',
    'SELECT count(*) FROM items i WHERE price > (SELECT avg(price) FROM items j WHERE j.product_id = i.product_id)',
  ));

test.each(['products p LEFT JOIN items i', 'items i RIGHT JOIN products p'])(
  'takes the keys of %s from the public side',
  (join) =>
    shop.fires(
      'join-published',
      `SELECT p.name, count(i.order_id) FROM ${join} ON p.id = i.product_id GROUP BY p.name`,
    ),
);

test('forgets unmatched rows that a filter removes', () =>
  shop.fires(
    'join-published',
    'SELECT count(*) FROM products p FULL JOIN items i ON p.id = i.product_id WHERE i.quantity > 2',
  ));

test.each([
  'SELECT count(*) FROM products p LEFT JOIN items i ON p.id = i.product_id',
  'SELECT sum(coalesce(i.price, 1)) FROM products p LEFT JOIN items i ON p.id = i.product_id',
  'SELECT p.name FROM products p LEFT JOIN items i ON p.id = i.product_id WHERE i.order_id IS NULL',
  'SELECT DISTINCT p.name FROM products p LEFT JOIN items i ON p.id = i.product_id WHERE i.order_id IS NULL',
])('refuses %s', (sql) => shop.refuses('unmatched-public-rows', sql));
