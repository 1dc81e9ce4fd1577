import { test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test("runs over one person's rows", () =>
  shop.fires(
    'window-within-unit',
    'SELECT avg(day - before) FROM (SELECT day, lag(day) OVER (PARTITION BY user_id ORDER BY day) AS before FROM orders) t',
  ));

test.each(['', 'ORDER BY age', 'PARTITION BY country'])('refuses OVER (%s)', (over) =>
  shop.refuses('window-across-units', `SELECT sum(n) FROM (SELECT row_number() OVER (${over}) AS n FROM users) t`),
);
