import { sandbox, shopData, shopPolicy, shopQueries } from '@hushql/testkit';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';

const data = shopData(100);
const many = (make) => Array.from({ length: 200 }, (_, i) => make(10_000 + i));
const withStrays = {
  ...data,
  users: [...data.users, ...many(() => ({ id: null, age: 100, country: 'DE', city: 'Nowhere', income: 1.7e308 }))],
  orders: [...data.orders, ...many((id) => ({ id, user_id: null, day: '2025-12-31', status: 'paid' }))],
  items: [...data.items, ...many((order_id) => ({ order_id, product_id: 1, quantity: 5, price: 500 }))],
};
const boxes = await Promise.all([data, withStrays].map((rows) => sandbox(shopPolicy, rows)));
afterAll(() => Promise.all(boxes.map((box) => box.close())));

// The graph is checked for privacy before the renderer moves its filters, so this runs the SQL. Both draw the same noise.
test('rows with no unit change no answer', async () => {
  let answered = 0;
  const simple = ['SELECT count(*), sum(price) FROM items', 'SELECT status, count(*) FROM orders GROUP BY status'];
  for (const sql of [...simple, ...fc.sample(shopQueries(), { seed: 1, numRuns: 30 })]) {
    const answers = boxes.map((box) => box.query(sql, { epsilon: 20, synthetic: 'never' }));
    const [without, among] = await Promise.allSettled(answers);
    if (without.reason?.fault === 'input') continue;
    expect(among.value.rows, sql).toEqual(without.value.rows);
    answered++;
  }
  expect(answered).toBeGreaterThan(20);
});
