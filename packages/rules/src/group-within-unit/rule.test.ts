import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test("aggregates by the unit's id", () =>
  shop.fires(
    'group-within-unit',
    'SELECT n, count(*) FROM (SELECT user_id, count(*) AS n FROM orders GROUP BY user_id) t GROUP BY n',
  ));

test('aggregates by a key on the path, with any aggregate', () =>
  shop.fires(
    'group-within-unit',
    'SELECT avg(dearest), sum(spread) FROM (SELECT order_id, max(price) AS dearest, stddev(price) AS spread FROM items GROUP BY order_id) t',
  ));

test('never regroups other keys by unit', async () => {
  const { rows } = await shop.skips(
    'group-within-unit',
    'SELECT count(*) FROM (SELECT product_id FROM items GROUP BY product_id) t',
  );
  expect(rows).toEqual([[10]]);
});

test('does not take a key that an outer join has padded with NULLs', () =>
  shop.skips(
    'group-within-unit',
    'SELECT o.id, count(*) FROM users u LEFT JOIN orders o ON o.user_id = u.id GROUP BY o.id',
  ));

test('does not show its groups', () =>
  shop.refuses('rows-not-aggregated', 'SELECT user_id, count(*) FROM orders GROUP BY user_id ORDER BY 2 LIMIT 5'));
