import { expect, test } from 'vitest';
import { codesOf, openShop } from '../../test/shop.ts';

const shop = await openShop();

test.each(['JOIN', 'LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN'])('%s along a path needs no notice', async (join) => {
  const answer = await shop.fires(
    'join-within-unit',
    `SELECT count(*), count(u.id), count(o.id) FROM users u ${join} orders o ON o.user_id = u.id AND o.status = 'paid'`,
  );
  expect(codesOf(answer)).not.toContain('join-within-unit');
});

test.each([
  'EXISTS (SELECT 1 FROM orders o WHERE o.user_id = u.id)',
  "NOT EXISTS (SELECT 1 FROM orders o WHERE o.user_id = u.id AND status = 'paid')",
  'id NOT IN (SELECT user_id FROM orders)',
  'age > 70 OR id IN (SELECT user_id FROM orders)',
  '(SELECT count(*) FROM orders o WHERE o.user_id = u.id) < 2',
])('answers %s', (condition) => shop.fires('join-within-unit', `SELECT count(*) FROM users u WHERE ${condition}`));

test('says so where it narrows a join to one person', async () => {
  const answer = await shop.box.query('SELECT count(*) FROM users a JOIN users b ON a.age = b.age', { epsilon: 1e6 });
  expect(answer.rows).toEqual([[300]]);
  expect(codesOf(answer)).toContain('join-within-unit');
});

test('does not narrow a membership test', () =>
  shop.skips('join-within-unit', 'SELECT count(*) FROM users WHERE age IN (SELECT quantity * 10 FROM items)'));

test.each(['visits b ON a.seconds = b.seconds', 'items b ON a.product_id = b.product_id'])(
  'refuses single rows joined to %s',
  (other) => shop.refuses('join-under-each-row', `SELECT count(*) FROM visits a JOIN ${other}`),
);
