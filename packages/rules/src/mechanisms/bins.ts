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
  const positive = x.clamp(x.when(x.gt(size, 0), size), x.float(1), x.float(2 ** 100));
  const logarithmic = x.ceil(x.sub(x.mul(x.ln(positive), 2 / Math.LN2), 1e-6));
  const bin = search.whole ? x.when(x.le(positive, 6.5), x.ceil(x.sub(positive, 1 + 1e-6)), logarithmic) : logarithmic;
  return x.cast(x.clamp(bin, x.float(0), x.float(binCount(search) - 1)), 'integer');
}

/** The size at a place among the bins. A whole number is that bin's upper edge. */
export function sizeAt(place: Expr, search: Search): Expr {
  const inside = x.clamp(place, x.float(0), x.float(binCount(search)));
  const logarithmic = x.exp(x.mul(inside, Math.LN2 / 2));
  if (!search.whole) return float(times(logarithmic, search.low));
  return x.floor(x.add(x.greatest(x.add(inside, 1), logarithmic), 0.5));
}
