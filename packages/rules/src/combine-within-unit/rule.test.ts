import { sandbox } from '@hushql/testkit';
import { expect, test } from 'vitest';
import { openShop } from '../../test/shop.ts';

const shop = await openShop();

test.each(['UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL'])('runs %s on ids', (operator) =>
  shop.fires(
    'combine-within-unit',
    `SELECT count(*) FROM (SELECT user_id FROM orders ${operator} SELECT id FROM users WHERE age < 50) t`,
  ),
);

test('appends any columns', () =>
  shop.fires(
    'combine-within-unit',
    'SELECT sum(v) FROM (SELECT age AS v FROM users UNION ALL SELECT quantity FROM items) t',
  ));

test('does not merge values across units', () =>
  shop.skips(
    'combine-within-unit',
    'SELECT count(*) FROM (SELECT age FROM users EXCEPT SELECT quantity FROM items) t',
  ));

test.each(['visits', 'items'])('refuses to append single rows to %s', (table) =>
  shop.refuses(
    'union-under-each-row',
    `SELECT count(*) FROM (SELECT product_id FROM visits UNION ALL SELECT product_id FROM ${table}) t`,
  ),
);

test.each([
  [{ table: 'visits', file: 'visits.csv' }, { table: 'main.Visits' }],
  [{ file: 'visits.csv' }, { file: './visits.csv' }],
])('refuses to append single rows to themselves under the names %o and %o', async (first, second) => {
  const table = { privacy_unit: { each_row: true }, columns: { n: 'integer' } };
  const box = await sandbox({ version: 1, tables: { a: { ...table, ...first }, b: { ...table, ...second } } });
  const answer = box.query('SELECT count(*) FROM (SELECT n FROM a UNION ALL SELECT n FROM b) t');
  await expect(answer.finally(() => box.close())).rejects.toMatchObject({ code: 'union-under-each-row' });
});
