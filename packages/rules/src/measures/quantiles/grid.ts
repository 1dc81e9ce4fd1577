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
  readonly rounds: number;
  /** A value as a float on the grid's scale. */
  position(value: Expr): Expr;
  cellOf(position: Expr): Expr;
  extentOf(cell: Expr): { readonly low: Expr; readonly width: Expr };
  valueAt(position: Expr, type: ScalarType): Expr;
}

const MOST_LISTED = 1024;
const PER_DOUBLING = 4;
const GROWTH = 2 ** (1 / PER_DOUBLING);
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
      rounds: 1,
      cellOf: (at) => x.cast(at, 'integer'),
      extentOf: (cell) => ({ low: float(cell), width: x.float(0) }),
    };
  }
  const reach = Math.max(high - origin, origin - low) || 1;
  const smallest =
    OFFSET * (isWhole ? 1 : Math.max(reach >= LARGEST ? 2 ** -30 : Math.min(reach * 2 ** -20, 2 ** -10), 1e-290));
  const rounds = isWhole && reach * (GROWTH - 1) <= SUBDIVISIONS ? 2 : 3;
  return { ...scale, rounds, ...logarithmic(smallest, origin - low, high - origin) };
}

/** Cells that widen with the distance from 0, so that a loose or missing range costs little. One cell holds 0 itself. */
function logarithmic(smallest: number, below: number, above: number): Pick<Grid, 'cells' | 'cellOf' | 'extentOf'> {
  const steps = (reach: number) => (reach < smallest ? 0 : Math.floor(PER_DOUBLING * Math.log2(reach / smallest)) + 1);
  const zero = steps(below);
  return {
    cells: zero + 1 + steps(above),
    cellOf(position) {
      const distance = x.div(x.abs(position), x.float(smallest));
      const step = x.add(x.floor(x.mul(x.ln(within(distance, 1, 2 ** 100)), 1 / Math.log(GROWTH))), 1);
      return x.cast(float(plus(x.when(x.ge(distance, 1), x.mul(x.sign(position), step), 0), zero)), 'integer');
    },
    extentOf(cell) {
      const step = float(minus(cell, zero));
      const near: Term = times(smallest, x.exp(x.mul(x.sub(x.abs(step), 1), Math.log(GROWTH))));
      const low = x.cases(
        [
          [x.gt(step, 0), float(near)],
          [x.lt(step, 0), float(times(near, -GROWTH))],
        ],
        0,
      );
      return { low, width: x.when(x.eq(step, 0), 0, float(times(near, GROWTH - 1))) };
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
