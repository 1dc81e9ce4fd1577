import { type AggregateCall, agg, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import { UNIT } from '@hushql/rewriter';
import { float, plus, times } from '../formula.ts';
import { type Bound, isSearch } from './bounds.ts';
import { joinOnKeys } from './keyed.ts';

/** Rows of per-unit sums. */
export interface Cells {
  readonly relation: Relation;
  readonly keys: readonly string[];
  /** It is certain, whatever the data, that a unit has at most one row. */
  readonly onePerUnit: boolean;
  /** Units are rows that the query numbers, and two readers may number them differently. */
  readonly numbered: boolean;
}

/** Values that are bounded as one: a unit's vector has each of them in each of its rows. */
export interface Vector {
  /** The column that holds its size. */
  readonly name: string;
  readonly components: readonly Named<Expr>[];
  readonly norm: 'l1' | 'l2' | 'max';
  readonly bound: Bound;
}

/** Components and sizes, all as multiples of their vector's `stepOf`. No size is below the norm that it stands for. */
export interface Sizes {
  /** One row for each unit, with its sizes. */
  readonly units: Relation;
  /** The cells, with their keys, their components and what `derive` adds to their unit's sizes: once a unit, if it can. */
  cells(derive: (sized: Relation) => Relation): Relation;
}

/** A component this many times a declared bound is cut short, so that no square can overflow. */
const FAR = 2 ** 10;
/** Squares are summed on a coarser grid, and rounded up to it. */
const SQUARE_STEP = 2 ** 22;
/** Covers the rounding of the few float operations in a size. */
const ROUND_UP = 1 + 2 ** -40;

/** As fine as lets a unit's steps be summed in one integer, within limits. */
export function stepOf(bound: Bound): number {
  if (!isSearch(bound)) return Math.max(bound.value * 2 ** -30, 2 ** -1000);
  const bits = Math.min(Math.max(58 - Math.ceil(Math.log2(bound.high / bound.low)), 16), 30);
  return Math.max(bound.low * 2 ** -bits, 2 ** -1000);
}

/**
 * Measures each unit's vectors. It fails closed: what is NULL counts as 0, and each component is first cut to a whole
 * number of steps, so that `x * 1e-200` cannot underflow in a square and escape. Whole numbers are summed exactly,
 * so a size depends on the unit's own rows and not on their order.
 */
export function sizesOf({ relation, keys, onePerUnit, numbered }: Cells, vectors: readonly Vector[]): Sizes {
  const steps = vectors.flatMap(({ components, bound }) =>
    components.map(({ name, value }) => ({ name, value: inSteps(value, bound) })),
  );
  const rows = rel.map(relation, [...rel.keep(relation, onePerUnit ? keys : [...keys, UNIT]), ...steps], {
    label: 'in steps',
  });
  const plans = vectors.map((vector) => planOf(vector, rows));
  const tallies = plans.flatMap((plan) => plan.tallies);
  const withSizes = (tallied: Relation, kept: readonly Named<Expr>[]) =>
    rel.map(tallied, [...kept, ...plans.map(({ name, size }) => ({ name, value: size }))], { label: 'unit sizes' });

  if (onePerUnit) {
    const units = withSizes(rel.extend(rows, tallies), rel.keep(rows));
    return { units, cells: (derive) => derive(units) };
  }
  const calls = tallies.map(({ name, value, over }) => ({ name, value: over(value) }));
  const units = withSizes(rel.reduce(rows, [UNIT], calls, { label: 'unit totals' }), rel.keep(rows, [UNIT]));
  // A search reads `units` anyway, and a join to them is then quicker than a window.
  if (!numbered && vectors.some(({ bound }) => isSearch(bound)))
    return { units, cells: (derive) => joinOnKeys('inner', rows, derive(units), [UNIT]) };
  const partitionBy = [ref(rows, UNIT)];
  const windows = calls.map(({ name, value }) => ({ name, value: agg.over(value, { partitionBy }) }));
  const sized = withSizes(rel.window(rows, windows, { label: 'unit totals' }), rel.keep(rows));
  return { units, cells: (derive) => derive(sized) };
}

function inSteps(value: Expr, bound: Bound): Expr {
  const most = isSearch(bound) ? 2 * bound.high : FAR * bound.value;
  const cut = x.clamp(float(value), x.float(-most), x.float(most));
  return x.coalesce(x.trunc(x.mul(cut, x.float(1 / stepOf(bound)))), 0);
}

/** A value of each row, and how a unit's are combined. */
interface Tally extends Named<Expr> {
  over(value: Expr): AggregateCall;
}

function planOf(
  { name, components, norm, bound }: Vector,
  rows: Relation,
): { name: string; tallies: Tally[]; size: Expr } {
  const parts = components.map((component) => x.abs(ref(rows, component.name)));
  const [sum, max] = [x.column(`${name} sum`, 'float'), x.column(`${name} max`, 'float')];
  const summed: Tally = { name: sum.name, value: float(plus(...parts)), over: (value) => agg.total(value, 1) };
  const greatest: Tally = {
    name: max.name,
    value: parts.length === 1 ? float(plus(...parts)) : x.greatest(...parts),
    over: agg.max,
  };
  const plan = (size: Expr, ...tallies: Tally[]) => ({ name, tallies, size: x.mul(size, x.float(ROUND_UP)) });

  if (norm === 'l1') return plan(sum, summed);
  if (norm === 'max') return plan(max, greatest);
  // √(ℓ1·max) is at least ℓ2 and seldom much more, and needs no exact sum of squares over a search's wide range.
  if (isSearch(bound)) return plan(x.sqrt(x.mul(sum, max)), summed, greatest);
  const squares = float(plus(...parts.map((part) => times(part, part)), SQUARE_STEP));
  return plan(x.sqrt(sum), { name: sum.name, value: squares, over: (value) => agg.total(value, SQUARE_STEP) });
}
