import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test('answers from a public table exactly and for free', async () => {
  const answer = await shop.fires('read-public-table', 'SELECT name, category FROM products');
  expect(answer).toMatchObject({ provenance: 'public', privacy: { epsilon: 0, delta: 0, mechanisms: [] } });
});

test('never reads a private table', () => shop.skips('read-public-table', 'SELECT count(*) FROM users'));

const odd = await openShop(
  { t: [-Infinity, -1, 3, Number.NaN, Infinity].map((x, n) => ({ n, both: x, low: x, open: x, listed: n })) },
  {
    version: 1,
    tables: {
      t: {
        public: true,
        columns: {
          n: 'integer',
          both: { type: 'float', range: [0, 5] },
          low: { type: 'float', range: [0, null] },
          open: 'float',
          listed: { type: 'integer', values: [1, 2] },
        },
      },
    },
  },
);

test('reads a value outside its range as the bound, and one outside its list as NULL', async () => {
  const { rows } = await odd.box.query('SELECT "both", low, open, listed FROM t ORDER BY n');
  expect(rows).toEqual([
    [0, 0, null, null],
    [0, 0, -1, 1],
    [3, 3, 3, 2],
    [null, null, null, null],
    [5, null, null, null],
  ]);
});
