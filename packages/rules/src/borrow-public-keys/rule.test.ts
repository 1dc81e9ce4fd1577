import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();
const hasThreshold = ({ privacy }) => privacy.mechanisms.some(({ kind }) => kind === 'threshold');

test.each([
  'SELECT name, (SELECT count(*) FROM items WHERE product_id = p.id) FROM products p',
  'SELECT name, total FROM products LEFT JOIN (SELECT product_id, sum(price) AS total FROM items GROUP BY 1) t ON product_id = id',
  `SELECT count(*) FROM items JOIN products p ON product_id = id
   WHERE id < 4 AND price < (SELECT avg(price) FROM items WHERE product_id = p.id)`,
])('needs no threshold for %s', async (sql) =>
  expect(hasThreshold(await shop.fires('borrow-public-keys', sql))).toBe(false),
);

test.each([
  [
    'is matched by private values',
    'SELECT count(*) FROM users u WHERE age > (SELECT avg(age) FROM users WHERE city = u.city)',
  ],
  [
    'has a second reader',
    `WITH t AS (SELECT product_id, count(*) AS n FROM items GROUP BY 1)
     SELECT name, n, (SELECT max(n) FROM t) FROM products JOIN t ON product_id = id`,
  ],
  [
    'is cut first',
    'SELECT name FROM products JOIN (SELECT product_id FROM items GROUP BY 1 ORDER BY count(*) DESC LIMIT 2) t ON product_id = id',
  ],
])('leaves an aggregate that %s', async (_, sql) =>
  expect(hasThreshold(await shop.skips('borrow-public-keys', sql))).toBe(true),
);
