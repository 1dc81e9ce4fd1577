import { driver } from '@hushql/dialect-duckdb/driver';
import { parsePolicy } from '@hushql/policy';
import { expect, test } from 'vitest';
import { checkDatabase, checkFiles } from '../src/index.ts';
import { folder, write } from './folder.ts';

const POLICY = `
version: 1
tables:
  users:
    file: users.csv
    privacy_unit: id
    columns: { id: integer, age: { type: integer, range: [18, 99], nullable: false }, land: { type: text, values: [DE] } }
  orders:
    file: orders.csv
    privacy_unit: { path: [[user_id, users, id]], column: id }
    max_rows_per_unit: 2
    columns: { id: integer, user_id: integer }
  items:
    file: items.csv
    privacy_unit: { path: [[order_id, orders, id], [user_id, users, id]], column: id }
    columns: { order_id: integer }
`;
const DATA = { users: 'id,age,land\n1,30,DE\n2,40,DE\n', orders: 'id,user_id\n1,1\n2,1\n', items: 'order_id\n1\n1\n' };
const brief = (findings) =>
  findings.map(({ severity, code, table, column }) => [severity, code, table, column].join(' ').trim()).sort();

async function check(changes, policy = POLICY) {
  for (const [name, content] of Object.entries({ ...DATA, ...changes })) write(`${name}.csv`, content);
  return checkFiles(parsePolicy(policy), folder);
}

test('data that fits gives no finding', async () => {
  const alias = '  people: { table: users, privacy_unit: id, columns: { id: integer } }';
  expect(await check({}, POLICY + alias)).toEqual([]);
});

test('what costs accuracy is a warning, with its count', async () => {
  const findings = await check({
    users: `${DATA.users}3,17,FR\n4,100,DE\n5,old,DE\n6,50,DE,x\n`,
    orders: 'id;user_id\n1;1\n2;1\n3;1\n4;9\n5;\n',
    items: 'order_id\n1\n5\n8\n',
  });
  expect(brief(findings)).toEqual([
    'warning format-not-pinned orders',
    'warning long-row users',
    'warning null-values users age',
    'warning outside-range users age',
    'warning outside-values users land',
    'warning over-row-bound orders',
    'warning rows-without-unit items',
    'warning rows-without-unit orders',
    'warning unknown-units orders',
    'warning unreadable-values users age',
  ]);
  const messages = findings.map(({ message }) => message).join('\n');
  expect(messages).toMatch(/`range` is in 2 of 5 rows[\s\S]*no unit for 1 row[\s\S]*no unit for 2 rows/);
  expect(messages).toMatch(/"old" in .*users.csv, line 6/);
});

test('every error is reported, not just the first', async () => {
  const changes = { users: 'id,age,lands\n1,x,DE\n', orders: 'id,user_id\n1,1\n1.0,2\n' };
  const policy = `${POLICY}    synthetic: { file: none.csv }\n  more: { public: true, columns: { a: date } }\n  days: { file: days.csv, public: true, columns: { a: date } }`;
  expect(
    brief(await check({ ...changes, days: 'a\n03/04/2025\n' }, policy)).filter((line) => line.startsWith('error')),
  ).toEqual([
    'error ambiguous-format days',
    'error file-not-found items',
    'error key-not-unique orders id',
    'error missing-column users land',
    'error table-without-file more',
    'error wrong-type users age',
  ]);
});

test.each([
  ['catalogue', driver, 'error incomparable-ids events who'],
  ['none', { ...driver, tables: undefined }, undefined],
])('a database, with a driver that has %s', async (_, used, idFinding) => {
  const connection = await driver.open('duckdb:', { readOnly: false });
  await connection.query(`
    CREATE TABLE Users AS SELECT 1 AS id, 1.5 AS score, DATE '2025-01-01' AS born, '12' AS digits;
    CREATE TABLE events AS SELECT uuid() AS who`);
  const policy = parsePolicy({
    version: 1,
    tables: {
      users: {
        privacy_unit: 'ID',
        columns: { ID: 'text', score: 'integer', born: 'float', digits: 'integer', gone: 'text' },
      },
      events: { privacy_unit: 'who', columns: { who: 'text' } },
      absent: { public: true, columns: { id: 'integer' } },
    },
  });
  const expected = [
    'error missing-column users gone',
    'error missing-table absent',
    'error wrong-type users born',
    'error wrong-type users score',
  ];
  expect(brief(await checkDatabase(policy, used, connection))).toEqual(idFinding ? [idFinding, ...expected] : expected);
  await connection.close();
});

test('repeats in a column that is declared unique are a warning, and NULLs are not', async () => {
  const policy = POLICY.replace('{ order_id: integer }', '{ order_id: integer, code: { type: text, unique: true } }');
  expect(await check({ items: 'order_id,code\n1,a\n1,A\n1,\n1,\n' }, policy)).toEqual([]);
  const findings = await check({ items: 'order_id,code\n1,a\n1,a\n1,a\n1,b\n' }, policy);
  expect(brief(findings)).toEqual(['warning repeated-values items code']);
  expect(findings[0].message).toMatch(/in 2 rows/);
});
