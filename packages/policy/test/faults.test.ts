import { HushqlError } from '@hushql/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parsePolicy } from '../src/index.ts';
import { SHOP } from './shop.ts';

function faultOf(source) {
  try {
    parsePolicy(source);
    return undefined;
  } catch (error) {
    if (!(error instanceof HushqlError)) throw error;
    expect(error.code).toBe('invalid-policy');
    expect(error.hint).toMatch(/\w/);
    expect(error.hint).not.toMatch(/^(Invalid|Too )/);
    expect(error.position !== undefined).toBe(typeof source === 'string');
    return error;
  }
}

test.each([
  ['privacy_unit: id', 'privacy_unti: id', 5, /unknown key.*did you mean `privacy_unit`/],
  ['range: [16', 'rnge: [16', 9, /did you mean `range`/],
  ['    columns:\n', '    colums:\n', 7, /did you mean `columns`/],
  ['column: id }', 'colum: id }', 14, /did you mean `column`/],
  ['id: integer', 'id: intger', 8, /did you mean `integer`/],
  ['type: text', 'type: txt', 10, /did you mean `text`/],
  ['type: text, ', '', 10, /type: a value is missing/],
  ['version: 1', 'version: 2', 1, /version: 1/],
  ['    public: true\n', '', 19, /neither public/],
  ['public: true', 'public: false', 19, /neither public/],
  ['public: true', 'public: yes', 20, /public: true/],
  ['public: true', 'public: true\n    privacy_unit: code', 21, /public table has no `privacy_unit`/],
  ['privacy_unit: id', 'privacy_unit:', 5, /missing/],
  ['privacy_unit: id', 'privacy_unit: {}', 5, /`column` is missing/],
  ['privacy_unit: id', 'privacy_unit: { each_row: true, column: id }', 5, /takes no/],
  ['privacy_unit: id', 'privacy_unit: ID', 5, /did you mean `id`/],
  ['unit: 1', 'unit: 0', 6, /at least 1/],
  ['[16, 99]', '[99, 16]', 9, /empty.*\[16, 99\]/],
  ['[16, 99]', '[]', 9, /lowest, highest/],
  ['[16, 99]', '[16, 99.5]', 9, /whole number/],
  ['[16, 99]', '[16, 9007199254740993]', 9, /9007199254740993.*2\^53/],
  ['[16, 99]', '[16, "99"]', 9, /without quotes/],
  ['[16, 99]', '[16, 99], values: [20]', 9, /only one/],
  ['[0, 9.5]', '[0, .nan]', 18, /finite/],
  ['values: [NO', 'range: [NO', 10, /text column has no range/],
  ['[NO, SE]', '[]', 10, /from 1 to/],
  ['[NO, SE]', '[NO, null]', 10, /nullable/],
  ['[NO, SE]', '["a\\0"]', 10, /NUL/],
  ['type: text', 'type: integer', 10, /`NO` is not a valid integer/],
  ['1970-02-01', '1970-02-30', 15, /day that exists/],
  ['1970-02-01', '1970-13-01', 15, /day that exists/],
  ['date, range: [1970-01-02', 'timestamp, range: [1970-01-02T00:00:00Z', 15, /time zone/],
  ['[cart, carts, id]', '[cart, cart, id]', 17, /no table `cart`.*`carts`/],
  ['[cart, carts, id]', '[kart, carts, id]', 17, /no column `kart`.*`cart`/],
  ['[cart, carts, id]', '[cart, carts]', 17, /referring column/],
  ['[cart, carts, id]', '[cart, goods, code]', 17, /is public/],
  ['privacy_unit: id', 'privacy_unit: { each_row: true }', 14, /no unit ids/],
  ['cart: integer', 'cart: text', 17, /same type/],
  ['cart: integer', 'cart: decimal', 17, /merge two people.*`integer` or `text`/],
  ['id: integer', 'id: float', 5, /merge two people/],
  ['id: integer', 'id: boolean', 5, /merge two people/],
  [', [member, members, id]]', ']', 17, /disagrees.*\[\[cart, carts, id\], \[member, members, id\]\]/],
  ['privacy_unit: id', 'privacy_unit: { path: [[age, members, id]], column: id }', 5, /back to itself/],
  ['public: true', 'privacy_unit: label', 20, /one space of ids/],
  ['label: text', 'code: text', 21, /`code` is given twice/],
  ['label: text', '__proto__: text', 21, /__proto__/],
  ['label: text', '"": text', 21, /not a valid name/],
  ['label: text', '[a]: text', 21, /must be a name/],
  ['label: text', 'label: *nothing', 21, /no anchor/],
  ['label: text', 'label: &self [*self]', 21, /no anchor/],
  ['label: text', 'label: !!binary dGV4dA==', 21, /tag/],
  ['label: text', '<<: text', 21, /mappings only/],
  ['{ code: integer, label: text }', '{}', 21, /no columns/],
  ['shop.carts', 'shop..carts', 13, /empty part/],
  ['public: true', 'public: true\n    table: CARTS', 19, /same data as the private table `carts`/],
  ['public: true', 'public: true\n    file: ./a/../members.csv', 19, /same data/],
  ['{ file: twin.csv }', '{ table: members }', 11, /same data/],
  ['{ file: twin.csv }', '{}', 11, /no source/],
  ['table: shop.carts', 'table: members\n    file: carts.csv', 4, /another file/],
  ['    file: members.csv', '\tfile: members.csv', 4, /not valid YAML/],
  ['  goods:', '---\n  goods:', 19, /second document/],
])('%j → %j', (from, to, line, expected) => {
  const error = faultOf(SHOP.replace(from, to));
  expect(`${error.message} ${error.hint}`).toMatch(expected);
  expect(error.position.line).toBe(line);
});

test('points at the key, not counting a BOM', () => {
  expect(faultOf('\uFEFF{ "version": 1, "tabels": {} }').position).toEqual({ line: 1, column: 17 });
});

const bomb = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');
const cycle = { version: 1 };
cycle.tables = cycle;

test.each([
  ['nothing', '', /empty/],
  ['a path instead of text', 'policy.yaml', /not its path/],
  ['no tables', 'version: 1\ntables: {}', /no tables/],
  ['an alias bomb', `a0: &a0 x\n${bomb}`, /expands/],
  ['huge text', ' '.repeat(2 ** 20 + 1), /longer/],
  ['deep brackets', '['.repeat(100_000), /nested/],
  ['deep blocks', '- '.repeat(100_000), /nested/],
  ['a cyclic object', cycle, /nested/],
  ['an own __proto__', JSON.parse('{ "version": 1, "tables": { "__proto__": {} } }'), /__proto__/],
  ['bytes', new Uint8Array(4), /UTF-8/],
  ['a number for a text in an object', parse(SHOP.replace('NO', '007')), /land.values\[0\].*quotes/],
  ['control characters, shown escaped', SHOP.replace('file:', '"\\e[2J":'), /`\\u001b\[2J`/],
])('refuses %s', (_, source, expected) => {
  const error = faultOf(source);
  expect(`${error.message} ${error.hint}`).toMatch(expected);
});

test('edited text gives a policy or a coded error', () => {
  const words = SHOP.match(/[\w.-]+|\s+|./g);
  const odd = ['&a ', '*a', '<<', '? ', '!!set ', '~', '.inf', '"', '|', '#', '%', '---', '\0', 'toString', '-1', '{}'];
  const word = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...odd, ''), fc.string({ unit: 'binary' }));
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), word), { minLength: 1, maxLength: 3 });
  const outcomes = fc
    .sample(edits, { seed: 1, numRuns: 1500 })
    .map((list) => faultOf(list.reduce((text, [i, word]) => text.with(i, word), words).join(''))?.code);
  expect(new Set(outcomes)).toEqual(new Set([undefined, 'invalid-policy']));
}, 60_000);

test('any value at any place in an object gives a policy or a coded error', () => {
  const slots = (node) =>
    Object.entries(node).flatMap(([key, item]) => [[node, key], ...(typeof item === 'object' ? slots(item) : [])]);
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 2,
  });
  const json = JSON.stringify({ policy: parse(SHOP) });
  const property = fc.property(fc.nat(), anything, (index, value) => {
    const root = JSON.parse(json);
    const all = slots(root);
    const [parent, key] = all[index % all.length];
    parent[key] = value;
    faultOf(root.policy);
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
}, 60_000);
