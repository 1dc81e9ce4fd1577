import { boundsOn, product } from './box.ts';
import { widenDown, widenUp } from './float.ts';
import { type Interval, type Intervals, intersect, intervals } from './intervals.ts';
import type { Box, PiecewiseMonotonic } from './monotonic.ts';

const MAX_BOXES = 1024;

/** At most `k` intervals that hold every value, other than NaN, that `f` takes on `args`. */
export function image(f: PiecewiseMonotonic, args: readonly Intervals[], k?: number): Intervals {
  const simple = imageOfTwo(f, args);
  if (simple) return intervals(simple, k);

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

/** The commonest case, as of + and ×, without building boxes. Undefined where it is not that case, or meets a NaN. */
function imageOfTwo(f: PiecewiseMonotonic, args: readonly Intervals[]): Interval[] | undefined {
  const { pieces, exact } = f;
  const [a, b] = args;
  const [piece] = pieces;
  if (!a || !b || args.length > 2 || a.length * b.length > MAX_BOXES || !exact || pieces.length > 1) return undefined;
  if (piece?.length !== 2 || !piece.every((side) => side[0] === -Infinity && side[1] === Infinity)) return undefined;
  const found: Interval[] = [];
  for (const q of b) {
    for (const p of a) {
      const first = f.apply(p[0] + 0, q[0] + 0);
      const second = f.apply(p[1] + 0, q[0] + 0);
      const third = f.apply(p[0] + 0, q[1] + 0);
      const fourth = f.apply(p[1] + 0, q[1] + 0);
      const least = Math.min(first, second, third, fourth);
      if (Number.isNaN(least)) return undefined;
      found.push([least, Math.max(first, second, third, fourth)]);
    }
  }
  return found;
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
