import { type Expr, x } from '@hushql/core';
import { float, times } from '../formula.ts';
import type { Search } from './bounds.ts';

// A search's bins are √2 apart, from its `low` to its `high`. Counts of rows have a bin each up to 6,
// since they would skip some of the others, and an empty bin looks like the end of the data.

/** No search has this many bins. */
export const MOST_BINS = 256;

export function binCount({ low, high }: Search): number {
  return Math.ceil(2 * Math.log2(high / low)) + 1;
}

/** The bin of a size, given as a multiple of `low`. A size of 0 needs no bound and has none. The end bins take all beyond them. */
export function binOf(size: Expr, search: Search): Expr {
  const upTo = (most: number) => x.clamp(size, x.float(1), x.float(most));
  const whole = (place: Expr) => x.cast(x.ceil(x.sub(place, 1e-6)), 'integer');
  const last = binCount(search) - 1;
  const logarithmic = whole(x.mul(x.ln(upTo(2 ** (last / 2))), 2 / Math.LN2));
  const few = Math.min(6.5, last + 1);
  const linear = search.whole ? [[x.le(size, few), whole(x.sub(upTo(few), 1))] as const] : [];
  return x.cases([[x.le(size, 0), x.literal(null, 'integer')], ...linear], logarithmic);
}

/** The size at a place among the bins. A whole number is that bin's upper edge. */
export function sizeAt(place: Expr, search: Search): Expr {
  const inside = x.clamp(place, x.float(0), x.float(binCount(search)));
  const logarithmic = x.exp(x.mul(inside, Math.LN2 / 2));
  if (!search.whole) return float(times(logarithmic, search.low));
  return x.floor(x.add(x.greatest(x.add(inside, 1), logarithmic), 0.5));
}
