import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test('filters and computes on private rows', () =>
  shop.fires(
    'track-unit',
    'SELECT sum(total) FROM (SELECT price * quantity AS total FROM items WHERE quantity > 1) t',
  ));

test.each(['LIMIT 10', 'OFFSET 10'])('refuses %s on them', (cut) =>
  shop.refuses('limit-on-private-rows', `SELECT count(*) FROM (SELECT age FROM users ORDER BY age ${cut}) t`),
);

test('keeps the real unit under an alias that shadows it', async () => {
  const { rows } = await shop.box.query('SELECT 1 AS id, 2 AS "$unit" FROM users WHERE id = 7', {
    target: 'unit-preserving',
  });
  expect(rows).toEqual([[1, 2, 7]]);
});
