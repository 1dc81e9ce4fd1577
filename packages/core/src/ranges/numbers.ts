import {
  ALL,
  contains,
  type Interval,
  type Intervals,
  image,
  intersect,
  intervals,
  nextDown,
  nextUp,
  type PiecewiseMonotonic,
} from '@hushql/intervals';
import { boundsOf, compact, type Domain, gapOf, isWhole, magnitudeOf, ordered } from '../domain.ts';
import type { ScalarType } from '../types.ts';

export const REALS: Interval = [-Infinity, Infinity];
export const FIRST_DAY = -719_162;
export const LAST_DAY = 2_932_896;
export const SECONDS_PER_DAY = 86_400;

/** Bounds on the ordinals of a type's values. */
export function limitsOf(type: ScalarType): Interval {
  if (type === 'integer') return [-(2 ** 63), 2 ** 63];
  if (type === 'date') return [FIRST_DAY, LAST_DAY];
  if (type === 'timestamp') return [FIRST_DAY * SECONDS_PER_DAY, (LAST_DAY + 1) * SECONDS_PER_DAY];
  return [-Number.MAX_VALUE, Number.MAX_VALUE];
}

export function intervalsOf(domain: Domain): Intervals {
  return domain.kind === 'ordered' ? domain.intervals : ALL;
}

/** The least and greatest ordinal. With no values they are +∞ and -∞, which pass every test for safety. */
export function extent(domain: Domain): Interval {
  return boundsOf(domain) ?? [Infinity, -Infinity];
}

export function within(domain: Domain, low: number, high: number): boolean {
  const [least, most] = extent(domain);
  return least >= low && most <= high;
}

export function mayBe(domain: Domain, value: number): boolean {
  return contains(intervalsOf(domain), value);
}

/** The greatest absolute value, which is finite even where the range is open. */
export function reach(domain: Domain, type: ScalarType): number {
  return Math.min(magnitudeOf(domain), limitsOf(type)[1]);
}

/** The domain with open ends closed at the limits of the type. */
export function closed(domain: Domain, type: ScalarType): Domain {
  const limits = limitsOf(type);
  if (domain.kind !== 'ordered' || within(domain, ...limits)) return domain;
  return { ...domain, intervals: intersect(domain.intervals, [limits]) };
}

/** The values other than 0, which stay a gap away from it. */
export function nonZero(domain: Domain): Intervals {
  const gap = Math.max(gapOf(domain), Number.MIN_VALUE);
  return intersect(intervalsOf(domain), [
    [-Infinity, -gap],
    [gap, Infinity],
  ]);
}

/** The intervals, as separate points if the values are whole and at most `limit`. */
export function spread(domain: Domain, type: ScalarType, limit: number): Intervals {
  const list = intervalsOf(domain);
  if (!isWhole(domain, type) || magnitudeOf(domain) > Number.MAX_SAFE_INTEGER) return list;
  const whole = inward(list);
  if (whole.reduce((count, [low, high]) => count + high - low + 1, 0) > limit) return list;
  return whole.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, i): Interval => [low + i, low + i]));
}

export function inward(list: Intervals): Intervals {
  return list
    .map((each): Interval => [Math.ceil(each[0]) + 0, Math.floor(each[1])])
    .filter((each) => each[0] <= each[1]);
}

/** Past 2⁵³ a double stands for several integers, so a bound worked out in doubles may be an ulp short. */
export function outward(list: Intervals): Intervals {
  const unsafe = (x: number) => Math.abs(x) > Number.MAX_SAFE_INTEGER;
  return list.map(([low, high]) => [unsafe(low) ? nextDown(low) : low, unsafe(high) ? nextUp(high) : high]);
}

export function imageOf(f: PiecewiseMonotonic, args: readonly Intervals[]): Intervals {
  return image(f, args, Infinity);
}

/** The image under a function that never falls, and that every engine computes to the same bits. */
export function rising(list: Intervals, f: (x: number) => number): Intervals {
  return list.map(([low, high]) => [f(low), f(high)]);
}

export interface Traits {
  readonly nullable: boolean;
  readonly gap?: number;
  readonly whole?: boolean;
}

/** A function's range, from intervals that were worked out in doubles. What the type cannot hold is dropped. */
export function numeric(type: ScalarType, list: Intervals, { nullable, gap = 0, whole = false }: Traits): Domain {
  const [least, most] = limitsOf(type);
  const counted = type === 'integer' || type === 'date';
  const rounded = counted ? inward(outward(list)) : whole ? inward(list) : list;
  const held = rounded
    .filter(([low, high]) => low <= most && high >= least)
    .map(
      ([low, high]): Interval => [
        low === -Infinity ? low : Math.max(low, least),
        high === Infinity ? high : Math.min(high, most),
      ],
    );
  const apart = Math.min(Math.max(gap, counted || whole ? 1 : 0), Number.MAX_VALUE);
  const range = compact(held);
  return ordered(
    type === 'integer' && isLongRun(range) ? intervals(range, 1) : range,
    nullable,
    apart,
    whole && !counted,
  );
}

/** Many integers in a row. One interval holds just those, and costs far less to compute with. */
function isLongRun(list: Intervals): boolean {
  const first = list[0]?.[0] ?? 0;
  return list.length > 16 && list.every(([low, high], i) => low === first + i && high === low);
}
