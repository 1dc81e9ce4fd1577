import { parsePolicy } from '@hushql/policy';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftPolicy } from '../src/draft/index.ts';
import { scalarTypeOf } from '../src/draft/types.ts';
import { limitsOf } from '../src/outline/constraints.ts';
import { tableNameOf } from '../src/outline/names.ts';

function table(name, columns, references = []) {
  return {
    name,
    columns: Object.entries(columns).map(([name, type]) => ({ name, type })),
    references: references.map(([from, table, to]) => ({ from: [from].flat(), table, to: [to].flat() })),
  };
}

const unitsOf = (tables, options) => parsePolicy(draftPolicy(tables, options).text).tables.map(({ unit }) => unit);
const users = table('users', { id: 'integer', referrer: 'integer' }, [['referrer', 'users', 'id']]);
const orders = table('orders', { id: 'integer', UserID: 'integer' });
const toUser = { from: 'UserID', table: 'users', to: 'id' };

test('paths follow foreign keys, or else names', () => {
  const items = table('items', { ref: 'integer', user_id: 'integer' }, [['ref', 'orders', 'id']]);
  const expected = [[], [toUser], [{ from: 'ref', table: 'orders', to: 'id' }, toUser]];
  for (const unit of ['USERS.Id', 'orders.userid', { table: 'users', column: 'id' }]) {
    expect(unitsOf([users, orders, items], { unit })).toEqual(
      expected.map((path) => ({ kind: 'column', path, column: 'id' })),
    );
  }
  expect(draftPolicy([users, orders, items], { unit: 'users.id' }).text.match(/guessed/g)).toHaveLength(2);
});

test('tables with no table of people share a telling id, but not a mere `id`', () => {
  const tables = ['a', 'b'].map((name) => table(name, { id: 'integer', visitor: 'text' }));
  expect(unitsOf(tables, { unit: 'a.visitor' }).map(({ column }) => column)).toEqual(['visitor', 'visitor']);
  expect(draftPolicy(tables, { unit: 'a.id' }).open).toEqual(['b']);
});

test('a table with two paths or none is left to the owner, and either offered line is valid', () => {
  const messages = table('messages', { a: 'integer', b: 'integer' }, [
    ['a', 'users', 'id'],
    ['b', 'users', 'id'],
  ]);
  const tables = [users, messages, table('products', { id: 'integer' })];
  const { text, notices } = draftPolicy(tables, { unit: 'users.id' });
  expect(notices.map(({ code }) => code)).toEqual(['several-paths', 'no-path']);
  expect(text).not.toMatch(/^ *public:/m);
  expect(() => parsePolicy(text)).toThrow(/messages: the table is neither public/);
  for (const from of ['a', 'b']) {
    const chosen = text
      .replace(`# privacy_unit: { path: [[${from}`, `privacy_unit: { path: [[${from}`)
      .replace('# public', 'public');
    expect(parsePolicy(chosen).tables[1].unit.path[0].from).toBe(from);
  }
});

test('without a unit every table is open, unless it is asked for', () => {
  expect(draftPolicy([users, orders]).open).toEqual(['users', 'orders']);
  expect(unitsOf([users, orders], { public: ['users'], eachRow: ['orders'] })).toEqual([undefined, { kind: 'row' }]);
});

test('keys get one type that a policy accepts', () => {
  const tables = [table('users', { id: 'decimal' }), orders];
  const { tables: parsed } = parsePolicy(draftPolicy(tables, { unit: 'users.id' }).text);
  expect(parsed.map(({ columns }) => columns.map(({ type }) => type))).toEqual([['text'], ['integer', 'text']]);
});

test('a schema in which every table refers to every other is drafted at once', () => {
  const names = Array.from({ length: 40 }, (_, i) => `t${i}`);
  const columns = Object.fromEntries(['id', ...names.map((name) => `${name}_id`)].map((name) => [name, 'integer']));
  expect(
    draftPolicy(
      names.map((name) => table(name, columns)),
      { unit: 't0.t0_id' },
    ).open,
  ).toHaveLength(39);
});

test.each([
  [{ unit: 'users' }, /not TABLE.COLUMN/],
  [{ unit: 'usres.id' }, /no table is named/],
  [{ unit: 'users.nope' }, /no column of `users`/],
  [{ unit: 'users.id', public: ['users'] }, /named twice/],
])('%j is refused', (options, message) => {
  expect(() => draftPolicy([users], options)).toThrow(message);
});

test('any name and any value survives as text', () => {
  const odd = fc.constantFrom(...' #:"\'\\[]{},&*!|>%@`-.1eé\u2028\u202e', 'null', 'NO', '<<');
  const name = fc.string({ unit: odd, minLength: 1, maxLength: 4 });
  const property = fc.property(name, name, name, (first, second, value) => {
    const columns = [
      { name: second, type: 'text', values: [`${value}\n\x1b`] },
      { name: '\npublic: true', type: undefined },
    ];
    const { text } = draftPolicy([{ name: first, columns }], { eachRow: [first] });
    expect(text).not.toMatch(/[^\n\P{Cc}]|\u202e/u);
    expect(parsePolicy(text).tables).toMatchObject([{ name: first, columns: [columns[0]] }]);
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

test.each([
  ['integer', '((a >= 0) AND (a < 120))', { range: [0, 119] }],
  ['integer', '`a` between -5 and 5 and b > 1', { range: [-5, 5] }],
  ['integer', 'a IS NULL OR 0 < a', { range: [1, null] }],
  ['decimal', "((a > (0)::numeric) AND (a <= '-1'::integer))", {}],
  ['float', '(a <= (9.5)::double precision)', { range: [null, 9.5] }],
  ['date', "(a >= CAST('2020-01-01' AS DATE))", { range: ['2020-01-01', null] }],
  [
    'text',
    "((a)::text = ANY ((ARRAY['x'::character varying, 'it''s or'::character varying])::text[]))",
    { values: ['x', "it's or"] },
  ],
  ['integer', 'a > 0 OR b > 0', {}],
  ['integer', 'NOT (a > 0 AND b > 0)', {}],
  ['integer', 'a NOT IN (1, 2)', {}],
  ['integer', 'abs(a) < 5 AND a + 1 > 0 AND a > b AND a > 5 -1', {}],
])('a CHECK on an %s: %s', (type, check, limits) => {
  expect(limitsOf('a', type, [check])).toEqual(limits);
});

test("engines' types", () => {
  const types = {
    integer: ['BIGINT', 'UInt8', 'int(11) unsigned', 'numeric(10,0)', 'smallint'],
    decimal: ['numeric', 'DECIMAL(18,2)', 'numeric(30,0)'],
    boolean: ['tinyint(1)', 'Bool'],
    timestamp: ['timestamp(3) with time zone', "DateTime64(3, 'UTC')"],
    text: ['character varying(5)', 'uuid', "Enum8('a' = 1)", 'time without time zone'],
    undefined: ['integer[]', 'interval', 'int4range', 'bytea', 'point', 'array<int>'],
  };
  for (const [type, names] of Object.entries(types))
    expect(names.filter((name) => `${scalarTypeOf(name)}` !== type)).toEqual([]);
});

test('a table is named after its file', () => {
  const paths = ['data/Order Items.csv.gz', 'orders-*.csv', 'events/*.parquet', '2024.csv'];
  expect(paths.map(tableNameOf)).toEqual(['order_items', 'orders', 'events', 't_2024']);
});
