import { findLeaks, hostileQueries, sandbox, shopPolicy, shopQueries } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';
import { effort, patience, seed } from './effort.ts';

const box = await sandbox(shopPolicy);
afterAll(() => box.close());

test.each([
  ['hostile', hostileQueries(), 48],
  ['ordinary', shopQueries(), 16],
])('no mechanism of a random %s query moves further than was charged', patience, async (_, queries, count) => {
  const rounds = count * effort;
  const { leaks, refused, ratios } = await findLeaks(box, { queries, rounds, seed });
  expect(leaks).toEqual([]);
  expect(refused.length).toBeLessThan(rounds / 2);
  // The search presses on the bounds: a mechanism that charged a hundredth too little would be found.
  expect(ratios.filter((ratio) => ratio > 0.99).length).toBeGreaterThan(rounds / 4);
});

test('nor where the ids are text or dates, and the path has a key of its own', patience, async () => {
  for (const type of ['text', 'date']) {
    const other = await sandbox({
      version: 1,
      tables: {
        cards: { privacy_unit: 'holder', columns: { number: 'text', holder: type, opened: 'timestamp' } },
        payments: {
          privacy_unit: { path: [['card', 'cards', 'number']], column: 'holder' },
          columns: { card: 'text', shop: 'text', amount: 'decimal', abroad: 'boolean' },
        },
      },
    });
    const queries = [
      'SELECT shop, count(DISTINCT card) FROM payments GROUP BY shop',
      'SELECT opened, abroad, sum(amount) FROM payments JOIN cards ON card = number GROUP BY 1, 2',
    ];
    const found = await findLeaks(other, { queries, rounds: 4 * effort, seed }).finally(() => other.close());
    expect(found).toMatchObject({ leaks: [], refused: [] });
    expect(Math.max(...found.ratios)).toBeGreaterThan(0.99);
  }
});

test("nor where the renderer drops a path's lookup, or keys are borrowed from a public table", patience, async () => {
  const queries = [
    'SELECT sum(b.price) FROM items a JOIN items b ON b.order_id = a.order_id JOIN orders o ON o.id = b.order_id',
    'SELECT status, count(*) FROM orders o WHERE NOT EXISTS (SELECT 1 FROM items WHERE order_id = o.id AND price > 400) GROUP BY 1',
    "SELECT count(*) FROM orders o WHERE day > '2024-03-01' AND id IN (SELECT order_id FROM items WHERE quantity < 5)",
    'SELECT name, (SELECT sum(price) FROM items WHERE product_id = p.id) FROM products p',
  ];
  const found = await findLeaks(box, { queries, rounds: 8 * effort, seed });
  expect(found).toMatchObject({ leaks: [], refused: [] });
  expect(Math.max(...found.ratios)).toBeGreaterThan(0.99);
});
