import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test.each(['users', 'orders', 'items', 'visits'])('finds the unit of %s', (table) =>
  shop.fires('attach-unit', `SELECT count(*) FROM ${table}`),
);

test('leaves a public table alone', () => shop.skips('attach-unit', 'SELECT count(*) FROM products'));

test('does not read the last table of a path that only fetches its key', async () => {
  expect((await shop.box.query('SELECT count(*) FROM items')).tables.flat().sort()).toEqual(['items', 'orders']);
});

const small = await openShop(
  {
    orders: [
      { id: 1, user_id: 7 },
      { id: 50, user_id: 8 },
      { id: 60, user_id: 9 },
      { id: 2, user_id: null },
    ],
    items: [1, 50, 60, 2, 3, null].map((order_id) => ({ order_id })),
  },
  {
    version: 1,
    tables: {
      orders: { privacy_unit: 'user_id', columns: { id: { type: 'integer', range: [1, 10] }, user_id: 'integer' } },
      items: {
        privacy_unit: { path: [['order_id', 'orders', 'id']], column: 'user_id' },
        columns: { order_id: { type: 'integer', range: [1, 10] } },
      },
    },
  },
);

test('follows a path on the stored keys, and leaves out rows with no unit', async () => {
  const answer = await small.box.query('SELECT order_id FROM items', { target: 'unit-preserving' });
  expect(answer).toMatchObject({ provenance: 'unprotected', columns: ['order_id', 'privacy_unit'] });
  expect(answer.rows).toEqual([
    [1, 7],
    [10, 8],
    [10, 9],
  ]);
});

test('no aggregate counts a row whose path ends in NULL', async () => {
  const { rows } = await small.box.query('SELECT count(*), sum(order_id) FROM items', { epsilon: 1e6 });
  expect(rows).toEqual([[3, 21]]);
});
