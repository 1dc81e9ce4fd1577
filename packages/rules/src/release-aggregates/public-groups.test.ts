import { sandbox } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';

const box = await sandbox({
  version: 1,
  tables: { events: { privacy_unit: 'id', columns: { id: 'integer', at: 'timestamp' } } },
});
afterAll(() => box.close());

test('two points of a range that are one value give one group', async () => {
  const [a, b, c] = ['09', '10', '11'].map((micros) => `TIMESTAMP '2100-01-01 00:00:00.0000${micros}'`);
  const { rows } = await box.query(
    `SELECT at, count(*) FROM events WHERE (at <= ${a} AND at >= ${b}) OR (at <= ${b} AND at >= ${c}) GROUP BY at`,
  );
  expect(rows.map(([at]) => at)).toEqual(['2100-01-01 00:00:00.00001']);
});
