import { expect, test } from 'vitest';
import { codesOf, openShop } from '../../test/shop.ts';

const shop = await openShop();

test('stands in where there is no private form, for free', async () => {
  const answer = await shop.box.query('SELECT * FROM users');
  expect(answer).toMatchObject({ provenance: 'synthetic', privacy: { epsilon: 0 } });
  expect(codesOf(answer)).toEqual(['synthetic-data']);
  expect(answer.rows).toEqual(
    await shop.box.plain('SELECT * FROM users_twin ORDER BY id', ['integer', 'integer', 'text', 'text', 'float']),
  );
});

test('blends with a private part', async () => {
  const answer = await shop.box.query('SELECT id FROM users WHERE age > (SELECT avg(age) FROM users)');
  expect(answer).toMatchObject({ provenance: 'mixed', privacy: { epsilon: 1 } });
});

test('loses to a private answer unless it is preferred', async () => {
  expect((await shop.box.query('SELECT count(*) FROM users')).provenance).toBe('private');
  expect(await shop.box.query('SELECT count(*) FROM users', { synthetic: 'prefer' })).toMatchObject({
    provenance: 'synthetic',
    rows: [[50]],
  });
});

test('can be turned off', () => shop.refuses('rows-not-aggregated', 'SELECT * FROM users'));

test('does not stand in for a table without a twin', () =>
  shop.refuses('rows-not-aggregated', 'SELECT * FROM orders', { synthetic: 'prefer' }));
