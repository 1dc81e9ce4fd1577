import { sandbox, shopData, shopPolicy } from '@hushql/testkit';
import { afterAll, describe, expect, test } from 'vitest';
import { rewrite } from '../src/index.ts';

const data = shopData();
// Values outside the declared ranges, which read as the nearest bound or as NULL.
const [{ id: order }] = data.orders;
const strays = [-7, 0, 1, 5, 6, 99].map((quantity) => ({ order_id: order, quantity, price: quantity * 100 }));
const odd = [
  { id: -1, user_id: 1, day: '1999-01-01', status: 'lost' },
  { id: -2, user_id: 1, day: 'infinity', status: 'paid' },
];
const box = await sandbox(shopPolicy, { ...data, items: [...data.items, ...strays], orders: [...data.orders, ...odd] });
afterAll(() => box.close());

const textOf = (sql) => rewrite(sql, shopPolicy).statements.at(-1);
const scans = (sql, table) => textOf(sql).split(`"${table}" AS`).length - 1;

describe('the path to the unit', () => {
  test.each([
    'SELECT count(*) FROM items',
    'SELECT status, count(*) FROM items JOIN orders ON order_id = id GROUP BY status',
    'SELECT count(*) FROM items a JOIN items b USING (order_id)',
    'SELECT count(*) FROM orders WHERE EXISTS (SELECT 1 FROM items WHERE order_id = id)',
    'SELECT count(*) FROM items a WHERE NOT EXISTS (SELECT 1 FROM items b WHERE a.order_id = b.order_id AND b.price > a.price)',
  ])('is joined once in %s', (sql) => expect(scans(sql, 'orders')).toBe(1));

  test.each([
    'SELECT count(*) FROM items JOIN orders ON product_id = id',
    'SELECT count(*) FROM items JOIN orders ON order_id = id + 1',
    'SELECT count(*) FROM items JOIN orders ON order_id = id OR quantity = 1',
    'SELECT count(*) FROM items a JOIN items b USING (product_id)',
  ])('is still followed in %s', (sql) => expect(scans(sql, 'orders')).toBe(2));

  test("never stands in for the analyst's own table", () =>
    expect(scans('SELECT count(*) FROM orders a JOIN orders b USING (id)', 'orders')).toBe(2));
});

describe('a filter on a column with a declared range', () => {
  test('reaches the stored value', () =>
    expect(textOf('SELECT count(*) FROM items WHERE quantity > 2')).toMatch(/"quantity" AS bigint\) > 2/));

  const comparisons = ['<', '<=', '=', '<>', '>=', '>'];
  test.each([
    ['items', 'least(greatest(quantity, 1), 5)', 'quantity', [0, 1, 3, 5, 6]],
    ['orders', "least(greatest(day, DATE '2024-01-01'), DATE '2025-12-31')", 'day', ["'2024-01-01'", "'2025-12-31'"]],
    ['orders', "nullif(status, 'lost')", 'status', ["'paid'", "'lost'"]],
  ])('of %s sees %s', async (table, confined, column, constants) => {
    const counts = (value) =>
      constants
        .flatMap((constant) => comparisons.map((comparison) => `${value} ${comparison} ${constant}`))
        .map((condition, i) => `SELECT ${i} AS i, count(*) FROM ${table} WHERE ${condition}`)
        .join(' UNION ALL ');
    const { rows } = await box.query(counts(column), { epsilon: 1e6, clip: 100 });
    expect(rows).toEqual(await box.plain(`${counts(confined)} ORDER BY i`, ['integer', 'integer']));
  });
});
