import { widenUp } from './float.ts';
import type { Interval } from './intervals.ts';

/** One interval for each argument. */
export type Box = readonly Interval[];

/** A function of numbers, described so that `image` can bound it from the corners of boxes. */
export interface PiecewiseMonotonic {
  /**
   * Boxes on each of which the function only rises or only falls in each coordinate. They may overlap.
   * Inputs outside every box have no image.
   */
  readonly pieces: readonly Box[];
  apply(...xs: number[]): number;
  /** The function is correctly rounded, like IEEE + − × ÷. Otherwise bounds are widened by a few ulps. */
  readonly exact?: boolean;
}

export type Direction = 'rising' | 'falling' | 'unknown';

/**
 * Finds which way `f` goes in each coordinate that is not yet `known`, in O(n) evaluations.
 * One probe is not enough: x·y is flat in x at y = 0, and least(x, y) wherever y is small. A flat probe proves nothing.
 */
export function directions(f: PiecewiseMonotonic, box: Box, known: readonly Direction[] = []): Direction[] {
  const bases = [box.map(inside), box.map(([lo]) => lo), box.map(([, hi]) => hi)];
  const below = (a: number, b: number) => (f.exact ? a : widenUp(a)) < b;
  return box.map(([lo, hi], i) => {
    const direction = known[i] ?? 'unknown';
    if (direction !== 'unknown' || lo === hi) return direction;
    for (const base of bases) {
      const at = (x: number) => f.apply(...base.map((other, j) => (j === i ? x : other)));
      const start = at(lo);
      const end = at(hi);
      if (below(start, end)) return 'rising';
      if (below(end, start)) return 'falling';
    }
    return 'unknown';
  });
}

/** A point of the interval that is finite and not zero, where there is one. */
function inside([lo, hi]: Interval): number {
  if (lo < 1 && hi > 1) return 1;
  if (lo < -1 && hi > -1) return -1;
  if (hi === Infinity) return lo + 1;
  if (lo === -Infinity) return hi - 1;
  return Math.min(hi, Math.max(lo, lo / 2 + hi / 2 || hi / 2));
}
