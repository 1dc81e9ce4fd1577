import { type Expr, type Relation, rel, SCALAR_TYPES, type ScalarType, type Value, x } from '@hushql/core';
import { EDGE_VALUES } from '../arbitraries.ts';
import { scanOf } from './check.ts';
import type { TestTable } from './store.ts';

const FRACTIONS = [3, -2.5, 0.1, 1 / 3, 1234.5678, 1e15, 123456789012345.6, 0.0001, 0.00001];

const ORDINARY: Readonly<Record<ScalarType, readonly Value[]>> = {
  integer: [3, -2, -3, 7, 12, 13, 29, 31, 2024, 9999, -719_162, 19_782, 1_700_000_000_123_456],
  float: FRACTIONS,
  decimal: FRACTIONS,
  text: [
    'Héllo, wÖrld',
    'a,b,,c',
    ',',
    ' -7 ',
    '-1.5e3',
    '2024-2-9 3:04:05.25',
    'e\u0301',
    'aB1',
    '[a]*?',
    'a%',
    '12\n',
  ],
  boolean: [],
  date: ['2021-01-03', '2024-12-30', '2000-03-31', '1900-02-28'],
  timestamp: ['2021-01-03 00:05:06.789', '2024-12-30 12:00:00', '2024-01-31 23:10:00', '1582-10-10 01:02:03'],
};

/** The values of a type that every function is tried on. The first is NULL. */
export function valuesOf(type: ScalarType): readonly Value[] {
  return [null, ...EDGE_VALUES[type].filter((value) => !Object.is(value, -0)), ...ORDINARY[type]];
}

export const SIZE = Math.max(...SCALAR_TYPES.map((type) => valuesOf(type).length));

export function valueAt(type: ScalarType, place: number): Value {
  const values = valuesOf(type);
  return values[place % values.length] ?? null;
}

/** The row at each place has the value at that place of every type. */
export const edges: TestTable = {
  name: 'edges',
  columns: [{ name: 'place', type: 'integer' }, ...SCALAR_TYPES.map((type) => ({ name: type, type }))],
  rows: Array.from({ length: SIZE }, (_, place) => [place, ...SCALAR_TYPES.map((type) => valueAt(type, place))]),
};

export const place = (copy: number): Expr => x.column(`place${copy}`, 'integer');

const copy = (n: number) => rel.rename(scanOf(edges), (name) => `${name}${n}`);

/** Every value, in the columns `integer1`, `text1` and so on. */
export const singles: Relation = copy(1);

/** Every pair of values in columns like `text1` and `text2`, with a third in `text3` that varies with both. */
export const triples: Relation = rel.join(
  'inner',
  rel.cross(singles, copy(2)),
  copy(3),
  x.eq(x.mod(x.add(x.mul(place(1), 5), x.mul(place(2), x.add(place(1), 1))), SIZE), place(3)),
);
