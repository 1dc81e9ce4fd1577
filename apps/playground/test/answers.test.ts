import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairRows } from '../src/answer/pair.ts';
import { api } from '../src/compiler/api.ts';
import { tableNames } from '../src/data/table-names.ts';
import { toMargin } from '../src/format.ts';
import { binsOver, countsIn } from '../src/guarantee/series.ts';
import { fragmentOf, requestOf } from '../src/state/link.ts';

const policy = `version: 1
tables:
  t: { privacy_unit: id, columns: { id: integer, kind: text, x: { type: float, range: [0, 9] } } }
`;
const request = (sql) => ({ sql, policy, epsilon: 1, delta: 1e-6 });
const seeded = { seed: 1 };

test.for([
  ['SELECT kind, median(x), sum(x) / count(*) FROM t GROUP BY kind', [false, true, true]],
  ['SELECT n, count(*) FROM (SELECT id, count(*) AS n FROM t GROUP BY id) AS u GROUP BY n', [false, true]],
  ["SELECT 'a', 1 UNION ALL SELECT 'b', count(*) FROM t", [false, true]],
])('tells what is measured from what names a row: %s', ([sql, measured]) => {
  expect(api.analyse(request(sql)).value.columns.map((column) => column.measured)).toEqual(measured);
});

test('pairs rows by their names, whatever their order, and keeps those that one answer lacks', () => {
  const shape = { columns: [{ measured: true }, { measured: false }], margins: [1] };
  const released = [
    [11, 3, 'b'],
    [0, 3, 'empty'],
    [19, 3, null],
  ];
  const truth = [
    [20, null],
    [1, 'rare'],
    [10, 'b'],
  ];
  expect(pairRows(shape, released, truth).map((pair) => [pair.names, pair.released?.[0], pair.truth?.[0]])).toEqual([
    [['b'], { value: 11, margin: 3 }, 10],
    [['empty'], { value: 0, margin: 3 }, undefined],
    [[null], { value: 19, margin: 3 }, 20],
    [['rare'], undefined, 1],
  ]);
});

test('shows no decimal that is only noise', () => {
  expect([toMargin(41.36612, 0.078, false), toMargin(1234.56, 21, false), toMargin(-0.001, 2, false)]).toEqual([
    '41.366',
    '1,235',
    '0.0',
  ]);
});

test('puts every run in a bin', () => {
  const numbers = fc.array(fc.double({ min: -1e12, max: 1e12, noNaN: true }), { minLength: 1 });
  const property = fc.property(numbers, fc.boolean(), (drawn, whole) => {
    const values = whole ? drawn.map(Math.round) : drawn;
    expect(countsIn(binsOver(values, whole), values).reduce((a, b) => a + b)).toBe(values.length);
  });
  fc.assert(property, seeded);
});

test('reads back any link that it writes', () => {
  const text = fc.string({ unit: 'grapheme' });
  const requests = fc.record({ sql: text, policy: text, epsilon: fc.double({ min: 0 }), delta: fc.double({ min: 0 }) });
  const property = fc.property(requests, (sent) => {
    expect(requestOf(new URL(fragmentOf(sent), 'http://localhost').hash, request(''))).toEqual(sent);
  });
  fc.assert(property, seeded);
});

test('refuses a link’s blank δ, which is not 0', () => {
  expect(api.analyse(requestOf('#delta=', request('SELECT count(*) FROM t'))).failure.code).toBe('invalid-option');
});

test('gives each file a table name of its own', () => {
  expect(tableNames(['My Data.csv', 'my-data.tsv', '2024.csv', '?.csv'])).toEqual([
    'my_data',
    'my_data_2',
    't_2024',
    'data',
  ]);
});
