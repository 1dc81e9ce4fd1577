import { type Expr, x } from '@hushql/core';
import { float, minus, over, plus, type Term, times } from '../../formula.ts';
import type { Factor } from './statistics.ts';

/**
 * Sums are released as weights on the corners of the values' range. A row with the value t, scaled to [0, 1], puts
 * 1 − t on the low corner and t on the high one. The weights are never negative and add up to 1, so a row has norm 1
 * however many corners there are: the count, the sum and the sum of products come for the price of one.
 * And one factor clips them all, so clipping does not bias an average.
 */
export interface Corner {
  /** What a weight of 1 here adds to the sums of the first value, the second, and their product. */
  readonly t: number;
  readonly u: number;
  readonly product: number;
}

/** A value's range. */
export interface Axis {
  readonly low: Term;
  readonly width: Term;
}

const corner = (t: number, u: number, product: number): Corner => ({ t, u, product });

export function cornersOf([first, second]: readonly Factor[]): readonly Corner[] {
  if (!first) return [corner(0, 0, 0)];
  if (!second) return [corner(0, 0, 0), corner(1, 0, 0)];
  if (first.key === second.key) return [corner(0, 0, 0), corner(0.5, 0.5, 0), corner(1, 1, 1)];
  return [corner(0, 0, 0), corner(1, 0, 0), corner(0, 1, 0), corner(1, 1, 1)];
}

/** The point of a range that is nearest 0. A bound on a value is a distance from there. */
export function originOf({ low, high }: Factor): number {
  return Math.min(Math.max(0, low), high);
}

export function reachOf(factor: Factor): number {
  return Math.max(factor.high - originOf(factor), originOf(factor) - factor.low);
}

/** The part of a value's range within `reach` of its origin; all of it without one. */
export function axisOf(factor: Factor, reach: Expr | undefined): Axis {
  const { low, high } = factor;
  if (!reach) return { low, width: high > low ? high - low : 1 };
  const origin = originOf(factor);
  const upTo = (room: number): Term =>
    room === 0 ? 0 : Number.isFinite(room) ? x.when(x.gt(reach, x.float(room)), x.float(room), reach) : reach;
  const [below, above] = [upTo(origin - low), upTo(high - origin)];
  return { low: minus(origin, below), width: plus(below, above) };
}

export interface RawSums {
  readonly count: Term;
  readonly sums: readonly Term[];
  readonly product: Term;
}

/** The weights that some rows put on each corner, from their plain sums. `confine` moves their mean into the range. */
export function cornerWeights(
  factors: readonly Factor[],
  axes: readonly Axis[],
  { count, sums, product }: RawSums,
  confine: boolean,
): Term[] {
  const [t = 0, u = 0] = axes.map(({ low, width }, i) => over(minus(sums[i] ?? 0, times(low, count)), width));
  const [a, b] = axes;
  if (!a) return [count];
  if (!b) {
    const high = confine ? x.clamp(float(t), x.float(0), float(count)) : t;
    return [minus(count, high), high];
  }
  const shifted = plus(
    minus(product, plus(times(b.low, sums[0] ?? 0), times(a.low, sums[1] ?? 0))),
    times(a.low, b.low, count),
  );
  const both = over(over(shifted, a.width), b.width);
  const neither = plus(minus(count, plus(t, u)), both);
  return cornersOf(factors).length === 3
    ? [neither, times(2, minus(t, both)), both]
    : [neither, minus(t, both), minus(u, both), both];
}
