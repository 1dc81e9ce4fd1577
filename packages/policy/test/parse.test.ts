import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parsePolicy, policyJsonSchema } from '../src/index.ts';
import { SHOP } from './shop.ts';

const tables = (text) => parsePolicy(`version: 1\ntables:\n${text}`).tables;
const column = (text) => tables(`  t: { public: true, columns: { c: ${text} } }`)[0].columns[0];

test('reads units, sources and domains', () => {
  const [members, carts, lines, goods] = parsePolicy(SHOP).tables;
  expect(members).toMatchObject({
    source: { table: ['members'], file: 'members.csv' },
    unit: { kind: 'column', path: [], column: 'id' },
    maxRowsPerUnit: 1,
    synthetic: { table: ['members_synthetic'], file: 'twin.csv' },
    columns: [
      { name: 'id', type: 'integer', domain: { intervals: [[-Infinity, Infinity]], nullable: true } },
      { name: 'age', domain: { intervals: [[16, 99]], nullable: false } },
      { name: 'land', domain: { values: ['NO', 'SE'] } },
    ],
  });
  expect(carts.source).toEqual({ table: ['shop', 'carts'], file: undefined });
  expect(carts.columns[2].domain.intervals).toEqual([[1, 31]]);
  expect(lines.unit.path).toEqual([
    { from: 'cart', table: 'carts', to: 'id' },
    { from: 'member', table: 'members', to: 'id' },
  ]);
  expect(goods.unit).toBeUndefined();
});

test.each([
  ['an object', parse(SHOP)],
  ['JSON', JSON.stringify(parse(SHOP))],
  ['JSON indented with tabs', JSON.stringify(parse(SHOP), null, '\t')],
  ['a BOM and CRLF', `\uFEFF${SHOP.replaceAll('\n', '\r\n')}`],
  ['a YAML 1.1 directive', `%YAML 1.1\n---\n${SHOP}`],
])('%s gives the same policy', (_, source) => {
  expect(parsePolicy(source)).toEqual(parsePolicy(SHOP));
});

test('text values stay as written', () => {
  const values = ['NO', '1-URGENT', '007', '1.50', '1e3', '0x1F', 'True', '2024-01-01', '12345678901234567890'];
  expect(column(`{ type: text, values: [${values.join(', ')}] }`).domain.values).toEqual(values);
});

test('listed numbers stay points, however many', () => {
  const values = Array.from({ length: 300 }, (_, i) => 2 * i);
  const listed = column(`{ type: integer, values: [${values}] }`);
  expect(listed.values).toEqual(values);
  expect(listed.domain.intervals).toEqual(values.map((x) => [x, x]));
});

test('open ends, timestamps and booleans', () => {
  expect(column('{ type: float, range: [0, null] }').domain.intervals).toEqual([[0, Infinity]]);
  expect(column('{ type: timestamp, range: [1970-01-01, 1970-01-02T00:01] }').domain.intervals).toEqual([[0, 86_460]]);
  expect(column('{ type: timestamp, values: [2024-02-29 10:00:00.50] }').values).toEqual(['2024-02-29 10:00:00.5']);
  expect(column('{ type: boolean, values: [true] }').domain.values).toEqual([true]);
});

test('anchors and merges share columns', () => {
  const [a, b, c] = tables(`
  a: { public: true, columns: &shared { x: { type: text, values: [007] }, y: integer } }
  b: { public: true, columns: *shared }
  c: { public: true, columns: { y: float, <<: *shared } }`);
  expect(b.columns).toEqual(a.columns);
  expect(c.columns).toMatchObject([
    { name: 'y', type: 'float' },
    { name: 'x', values: ['007'] },
  ]);
});

test('odd names keep their spelling and order', () => {
  const [table] = tables('  a.b: { public: true, columns: { z z: text, 2024: text, 01: text, constructor: text } }');
  expect(table.source.table).toEqual(['a.b']);
  expect(table.columns.map(({ name }) => name)).toEqual(['z z', '2024', '01', 'constructor']);
});

test('a twin does not take the name of another table', () => {
  const policy = parsePolicy(SHOP.replace('shop.carts', 'main.Members_Synthetic'));
  expect(policy.tables[0].synthetic.table).toEqual(['members_synthetic_2']);
});

test('each_row makes units of one row', () => {
  const [table] = tables('  t: { privacy_unit: { each_row: true }, columns: { x: float } }');
  expect(table).toMatchObject({ unit: { kind: 'row' }, maxRowsPerUnit: 1 });
});

test.each([
  ['{ path: [[member, members, id]], column: id }', 'member'],
  [', [member, members, id]], column: id', '], column: member'],
])('paths agree whether or not they spell out the last step %#', (from, to) => {
  expect(parsePolicy(SHOP.replace(from, to)).tables).toHaveLength(4);
});

test('the JSON Schema lists the keys and forbids others', () => {
  const table = policyJsonSchema().properties.tables.additionalProperties;
  expect(table).toMatchObject({ additionalProperties: false, required: ['columns'] });
  expect(table.properties).toHaveProperty('privacy_unit');
});
