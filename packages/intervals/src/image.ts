import { boundsOn, product } from './box.ts';
import { widenDown, widenUp } from './float.ts';
import { type Interval, type Intervals, intersect, intervals } from './intervals.ts';
import type { Box, PiecewiseMonotonic } from './monotonic.ts';

const MAX_BOXES = 1024;

/** At most `k` intervals that hold every value, other than NaN, that `f` takes on `args`. */
export function image(f: PiecewiseMonotonic, args: readonly Intervals[], k?: number): Intervals {
  const parts = f.pieces
    .map((piece) => ({ piece, sides: restrict(args, piece) }))
    .filter(({ sides }) => sides.every((side) => side.length > 0));

  const found: Interval[] = [];
  for (const { piece, sides } of parts) {
    const bound = boundsOn(f, signZeros(piece, piece));
    for (const box of product(coarsen(sides, MAX_BOXES / parts.length))) {
      const bounds = bound(signZeros(box, piece));
      if (bounds) found.push(f.exact ? bounds : [widenDown(bounds[0]), widenUp(bounds[1])]);
    }
  }
  return intervals(found, k);
}

function restrict(args: readonly Intervals[], piece: Box): Intervals[] {
  if (piece.length !== args.length) {
    throw new RangeError(`a piece has ${piece.length} coordinates, but there are ${args.length} arguments`);
  }
  return args.map((arg, i) => intersect(arg, [piece[i] as Interval]));
}

/** A piece that ends at zero reaches it from below: on [-1, 0], 1/x falls to -∞, not to +∞. */
function signZeros(box: Box, piece: Box): Box {
  return box.map(([lo, hi], i) => {
    const [start, end] = piece[i] as Interval;
    const zero = start < 0 && end === 0 ? -0 : 0;
    return [lo === 0 ? zero : lo, hi === 0 ? zero : hi];
  });
}

/** Merges intervals of the longest side until there are about `budget` boxes. One long side alone is no blow-up. */
function coarsen(sides: readonly Intervals[], budget: number): Intervals[] {
  const sizes = sides.map((side) => side.length);
  const limit = sizes.reduce((a, b) => Math.max(a, b), budget);
  for (;;) {
    const boxes = sizes.reduce((a, b) => a * b, 1);
    if (boxes <= Math.max(limit, 1)) break;
    const longest = sizes.reduce((a, b) => Math.max(a, b));
    sizes[sizes.indexOf(longest)] = Math.max(Math.ceil(longest / 2), Math.floor((longest * limit) / boxes));
  }
  return sides.map((side, i) => (side.length === sizes[i] ? side : intervals(side, sizes[i])));
}
