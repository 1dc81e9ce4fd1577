import {
  boundsOf,
  type Domain,
  type Expr,
  fn,
  isWhole as holdsWholeNumbers,
  isNumber,
  type ScalarType,
  toOrdinal,
  x,
} from '@hushql/core';
import { float, minus, plus, type Term, times, within } from '../../formula.ts';
import { LARGEST } from '../../mechanisms/bounds.ts';

/** Cells in each round after the first. */
export const SUBDIVISIONS = 256;

/** The public values that a quantile is chosen among: a first round of cells, each of which later rounds subdivide. */
export interface Grid {
  readonly cells: number;
  /** Each round's part of the budget. */
  readonly rounds: readonly number[];
  /** A value as a float on the grid's scale. */
  position(value: Expr): Expr;
  cellOf(position: Expr): Expr;
  extentOf(cell: Expr): { readonly low: Expr; readonly width: Expr };
  valueAt(position: Expr, type: ScalarType): Expr;
}

const MOST_LISTED = 1024;
/** The first round has about this many cells, but no fewer than 4 from one power of 2 to the next. */
const FIRST_CELLS = 512;
/** Keeps round numbers off the cells' edges, where rounding could put one in different cells in different rounds. */
const OFFSET = 0.9137;

export function gridFor(type: ScalarType, domain: Domain): Grid {
  const [least, most] = boundsOf(domain) ?? [0, 0];
  const [floor, ceiling] =
    type === 'date' || type === 'timestamp'
      ? [toOrdinal('0001-01-01', type), toOrdinal('9999-12-31', type)]
      : [-LARGEST, LARGEST];
  const [low, high] = [least, most].map((bound) => Math.min(Math.max(bound, floor), ceiling)) as [number, number];
  // MEDIAN casts an integer to a float, whose range still says that it is whole.
  const isWhole = type === 'integer' || type === 'date' || (isNumber(type) && holdsWholeNumbers(domain));
  const isListed = isWhole && high - low < MOST_LISTED;
  const origin = isListed ? low : Math.min(Math.max(0, low), high);
  const scale = {
    position: (value: Expr) => float(minus(within(ordinalOf(value), low, high), origin)),
    valueAt(position: Expr, result: ScalarType) {
      const ordinal = within(plus(position, origin), low, high);
      return fromOrdinal(isWhole ? x.floor(x.add(ordinal, 0.5)) : ordinal, result);
    },
  };
  if (isListed) {
    return {
      ...scale,
      cells: high - low + 1,
      rounds: [1],
      cellOf: (at) => x.cast(at, 'integer'),
      extentOf: (cell) => ({ low: float(cell), width: x.float(0) }),
    };
  }
  const reach = Math.max(high - origin, origin - low) || 1;
  const smallest =
    OFFSET * (isWhole ? 1 : Math.max(reach >= LARGEST ? 2 ** -30 : Math.min(reach * 2 ** -20, 2 ** -10), 1e-290));
  const sides = [origin - low, high - origin] as const;
  const doublings = sides.reduce((sum, side) => sum + Math.log2(Math.max(side / smallest, 1)), 0);
  const perDoubling = Math.max(Math.floor(FIRST_CELLS / Math.max(doublings, 8)), 4);
  const growth = 2 ** (1 / perDoubling);
  // A later round cannot mend an earlier one's miss, and itself misses by less than one of that round's cells.
  const first = perDoubling >= 16 ? 0.75 : 0.55;
  const isExactInTwo = isWhole && reach * (growth - 1) <= SUBDIVISIONS;
  const rounds = isExactInTwo ? [first, 1 - first] : [first, 0.85 * (1 - first), 0.15 * (1 - first)];
  return { ...scale, rounds, ...logarithmic(smallest, growth, ...sides) };
}

/** Cells that widen with the distance from 0, so that a loose or missing range costs little. One cell holds 0 itself. */
function logarithmic(
  smallest: number,
  growth: number,
  below: number,
  above: number,
): Pick<Grid, 'cells' | 'cellOf' | 'extentOf'> {
  const steps = (reach: number) =>
    reach < smallest ? 0 : Math.floor(Math.log(reach / smallest) / Math.log(growth)) + 1;
  const zero = steps(below);
  return {
    cells: zero + 1 + steps(above),
    cellOf(position) {
      const distance = x.div(x.abs(position), x.float(smallest));
      const step = x.add(x.floor(x.mul(x.ln(within(distance, 1, 2 ** 100)), 1 / Math.log(growth))), 1);
      return x.cast(float(plus(x.when(x.ge(distance, 1), x.mul(x.sign(position), step), 0), zero)), 'integer');
    },
    extentOf(cell) {
      const step = float(minus(cell, zero));
      const near: Term = times(smallest, x.exp(x.mul(x.sub(x.abs(step), 1), Math.log(growth))));
      const low = x.cases(
        [
          [x.gt(step, 0), float(near)],
          [x.lt(step, 0), float(times(near, -growth))],
        ],
        0,
      );
      return { low, width: x.when(x.eq(step, 0), 0, float(times(near, growth - 1))) };
    },
  };
}

const EPOCH = { date: x.literal('1970-01-01', 'date'), timestamp: x.literal('1970-01-01 00:00:00', 'timestamp') };

function ordinalOf(value: Expr): Expr {
  if (value.type === 'date') return x.sub(value, EPOCH.date);
  return value.type === 'timestamp' ? x.call(fn.date_part, ['epoch', value]) : value;
}

function fromOrdinal(ordinal: Expr, type: ScalarType): Expr {
  if (type === 'date') return x.add(EPOCH.date, x.cast(ordinal, 'integer'));
  return type === 'timestamp' ? x.call(fn.add_seconds, [EPOCH.timestamp, x.floor(ordinal)]) : x.cast(ordinal, type);
}
