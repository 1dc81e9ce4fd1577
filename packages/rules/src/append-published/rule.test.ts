import { test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test('sums rows without an owner apart', () =>
  shop.fires(
    'append-published',
    'SELECT count(*), sum(v), avg(v), variance(v) FROM (SELECT quantity AS v FROM items UNION ALL SELECT id * 100 FROM products) t',
  ));

test('shows the groups of both sides', () =>
  shop.fires(
    'append-published',
    "SELECT k, count(*) FROM (SELECT 'none' AS k UNION ALL SELECT city FROM users UNION ALL SELECT category FROM products) t GROUP BY k",
  ));

test('refuses what cannot be summed apart', () =>
  shop.refuses(
    'rows-without-owner',
    'SELECT median(v) FROM (SELECT age AS v FROM users UNION ALL SELECT id FROM products) t',
  ));
