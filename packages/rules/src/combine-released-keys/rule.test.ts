import { test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test.each([
  'SELECT city FROM users UNION SELECT status FROM orders',
  'SELECT product_id FROM items UNION SELECT product_id FROM visits',
  'SELECT id FROM products EXCEPT SELECT product_id FROM items',
  'SELECT quantity FROM items INTERSECT SELECT id + 2 FROM products',
])('answers %s', (sql) => shop.fires('combine-released-keys', sql));

test.each([
  'SELECT id FROM products EXCEPT ALL SELECT product_id FROM items',
  'SELECT id FROM products EXCEPT SELECT id FROM users',
])('refuses %s', (sql) => shop.refuses('set-operation-across-units', sql));
