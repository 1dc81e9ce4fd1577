import { anyValue, rel, SCALAR_TYPES } from '@hushql/core';
import { urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { afterAll, expect, it } from 'vitest';
import { driver } from '../src/driver.ts';

const db = await driver.open(urlOf('clickhouse', 'admin'), { readOnly: false });
afterAll(() => db.close());

// A stored type, a value of it, and how that reads under some of the policy's types.
const STORED = [
  ['UInt8', '1', { integer: 1, float: 1, boolean: true, text: '1' }],
  ['Int64', '-9223372036854775808', { integer: '-9223372036854775808' }],
  ['UInt64', '18446744073709551615', { integer: null, float: 2 ** 64, text: '18446744073709551615' }],
  ['Int256', `'${'9'.repeat(70)}'`, { integer: null }],
  ['Float32', '0.5', { float: 0.5 }],
  ['Float64', 'nan', { integer: null, float: null }],
  ['Float64', '1e300', { integer: null, float: 1e300 }],
  ['Decimal(38, 20)', "'0.3'", { decimal: 0.3, text: '0.3' }],
  ['Decimal(38, 0)', `'${'9'.repeat(38)}'`, { integer: null, decimal: 1e38 }],
  ['Nullable(Int32)', 'NULL', Object.fromEntries(SCALAR_TYPES.map((type) => [type, null]))],
  ['Bool', 'true', { boolean: true, integer: 1, text: 'true' }],
  ['String', "'12'", { integer: 12, float: 12, boolean: null, date: null }],
  ['String', "'9223372036854775808'", { integer: null }],
  ['String', "'9007199254740993'", { integer: '9007199254740993' }],
  ['Float64', '3', { integer: 3 }],
  ['Decimal(9, 2)', '3', { integer: 3 }],
  ['String', "'Ann'", { integer: null, float: null, timestamp: null }],
  ['String', "'2024-02-30'", { date: null }],
  ['String', "unhex('61FF')", { text: 'a\uFFFD' }],
  ['LowCardinality(Nullable(String))', "'2024-2-9'", { date: '2024-02-09', timestamp: '2024-02-09 00:00:00' }],
  ['FixedString(3)', "'DE'", { text: 'DE' }],
  ["Enum8('open' = 1)", "'open'", { text: 'open' }],
  ['UUID', "'00000000-0000-0000-0000-00000000000a'", { text: '00000000-0000-0000-0000-00000000000a' }],
  ['IPv4', "'127.0.0.1'", { integer: null, text: '127.0.0.1' }],
  ['Array(Int8)', '[1]', { integer: null, text: '[1]' }],
  ['Date', "'2024-02-29'", { date: '2024-02-29', timestamp: '2024-02-29 00:00:00' }],
  ['Date32', "'1900-01-01'", { date: '1900-01-01' }],
  ["DateTime('Asia/Tokyo')", "'2024-02-29 01:02:03'", { date: '2024-02-29', timestamp: '2024-02-29 01:02:03' }],
  ["DateTime64(9, 'UTC')", "'1969-12-31 23:59:59.123456789'", { timestamp: '1969-12-31 23:59:59.123456' }],
] as const;

await db.query('DROP TABLE IF EXISTS stored_types');
await db.query(
  `CREATE TABLE stored_types (${STORED.map(([type], i) => `c${i} ${type}`)}) ENGINE = MergeTree ORDER BY ()`,
);
await db.query(`INSERT INTO stored_types VALUES (${STORED.map(([, value]) => value)})`);

it.each(SCALAR_TYPES)('reads every stored type as %s without failing', async (type) => {
  const columns = STORED.map((_, i) => ({ name: `c${i}`, type, domain: anyValue(type) }));
  const query = { relation: rel.table('stored_types', columns), names: columns.map(({ name }) => name) };
  const [row] = await db.run(render(query, driver.dialect));
  const stated = (pick) => STORED.flatMap(([stored, , as], i) => (type in as ? [[stored, pick(as, i)]] : []));
  expect(stated((_, i) => row[i])).toEqual(stated((as) => as[type]));
});
