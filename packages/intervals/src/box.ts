import { nextDown, nextUp } from './float.ts';
import type { Interval } from './intervals.ts';
import { type Box, type Direction, directions, type PiecewiseMonotonic } from './monotonic.ts';

const UNBOUNDED: Interval = [-Infinity, Infinity];

/** Up to this arity there are no more corners than it takes evaluations to find the right two. */
const FEW_ARGUMENTS = 3;

/** Both ends of a coordinate whose direction is unknown must be tried. Past this many, the bound is given up. */
const MAX_UNKNOWN = 6;

/** Returns a function that bounds `f` on a box within `piece`, or gives undefined where `f` has no value. */
export function boundsOn(f: PiecewiseMonotonic, piece: Box): (box: Box) => Interval | undefined {
  if (piece.length <= FEW_ARGUMENTS) return (box) => overAllCorners(f, box);
  const known = directions(f, piece);
  return (box) => overExtremeCorners(f, box, directions(f, box, known));
}

function overAllCorners(f: PiecewiseMonotonic, box: Box): Interval | undefined {
  const values = product(box.map(ends)).map((corner) => f.apply(...corner));
  if (!values.some(Number.isNaN)) return span(values);
  if (values.length === 1) return undefined;

  // 0·∞ and 0/0 have no value, but the doubles next to them do, and those bound the rest of the box.
  const inner = box.map(([lo, hi]) => (lo === hi ? [lo] : [nextUp(lo), nextDown(hi)]));
  if (product(inner).some((point) => Number.isNaN(f.apply(...point)))) return UNBOUNDED;
  const grid = product(box.map((side, i) => [...ends(side), ...(inner[i] as number[])]));
  return span(grid.map((point) => f.apply(...point)).filter((value) => !Number.isNaN(value)));
}

function overExtremeCorners(f: PiecewiseMonotonic, box: Box, slopes: readonly Direction[]): Interval {
  if (box.filter(([lo, hi], i) => lo !== hi && slopes[i] === 'unknown').length > MAX_UNKNOWN) return UNBOUNDED;
  const extreme = (startsThere: Direction) =>
    product(box.map((side, i) => (slopes[i] === 'unknown' ? ends(side) : [side[slopes[i] === startsThere ? 0 : 1]])));
  const lo = Math.min(...extreme('rising').map((corner) => f.apply(...corner)));
  const hi = Math.max(...extreme('falling').map((corner) => f.apply(...corner)));
  return [Number.isNaN(lo) ? -Infinity : lo, Number.isNaN(hi) ? Infinity : hi];
}

const ends = ([lo, hi]: Interval): number[] => (lo === hi ? [lo] : [lo, hi]);

const span = (values: readonly number[]): Interval => [Math.min(...values), Math.max(...values)];

/** Every way to pick one item from each list. */
export function product<T>(lists: readonly (readonly T[])[]): T[][] {
  let picks: T[][] = [[]];
  for (const list of lists) {
    const longer: T[][] = [];
    for (const item of list) for (const pick of picks) longer.push([...pick, item]);
    picks = longer;
  }
  return picks;
}
