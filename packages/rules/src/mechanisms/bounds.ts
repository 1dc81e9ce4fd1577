import type { Demand } from '@hushql/rewriter';
import { TUNING } from '../tuning.ts';

/** How a query comes by a bound on what one unit contributes. */
export type Bound = { readonly kind: 'declared'; readonly value: number } | Search;

/** A bound that the query looks for between `low` and `high`, both positive. */
export type Search = {
  readonly low: number;
  readonly high: number;
  /** The sizes are counts of rows. */
  readonly whole: boolean;
} & (
  | /** The declared value stands unless the data lies far below it. */
  { readonly kind: 'test'; readonly value: number }
  /** Nothing is declared. With too few units to tell, the bound is `fallback`. */
  | { readonly kind: 'find'; readonly fallback: number | null }
);

/** Values beyond this are cut, and a range that reaches it counts as unknown. */
export const LARGEST = 2 ** 62;
const SMALLEST = 2 ** -30;
const MOST_ROWS = 2 ** 24;

/** A bound on a unit's number of rows. `fixed` is the analyst's `clip`. */
export function rowBound(rows: number, fixed: number | undefined): Bound {
  if (fixed !== undefined) return { kind: 'declared', value: fixed };
  if (rows < TUNING.trustedRows) return { kind: 'declared', value: rows };
  const bins = { low: 1, high: Math.min(rows, MOST_ROWS), whole: true };
  return rows <= MOST_ROWS ? { kind: 'test', value: rows, ...bins } : { kind: 'find', fallback: 1, ...bins };
}

/** A bound on the sum of a unit's values, given bounds on its rows and on the size of one value. */
export function sumBound(rows: Bound, magnitude: number, isFixed: boolean): Bound {
  if (magnitude >= LARGEST) return { kind: 'find', fallback: null, low: SMALLEST, high: LARGEST, whole: false };
  const low = Math.max(Math.min(magnitude * 2 ** -16, 2 ** -6), Number.MIN_VALUE);
  if (rows.kind === 'find')
    return { kind: 'find', fallback: magnitude, low, high: Math.min(magnitude * MOST_ROWS, LARGEST), whole: false };
  const value = rows.value * magnitude;
  const isTrusted = isFixed || (rows.kind === 'declared' && magnitude <= TUNING.trustedRange);
  return isTrusted ? { kind: 'declared', value } : { kind: 'test', value, low, high: value, whole: false };
}

/** A bound on the size of one value. */
export function valueBound(magnitude: number, isFixed: boolean): Bound {
  return sumBound({ kind: 'declared', value: 1 }, magnitude, isFixed);
}

export function isSearch(bound: Bound): bound is Search {
  return bound.kind !== 'declared';
}

export function searchWeight({ kind }: Search): number {
  return TUNING.searchWeight[kind];
}

/** The demand for looking for some bounds at once, if any has to be looked for. `among` counts the release's sums. */
export function searchDemand(purpose: string, bounds: readonly Bound[], among: number): Demand | undefined {
  const searches = bounds.filter(isSearch);
  const weight = searches.reduce((sum, search) => sum + searchWeight(search), 0);
  const kind = searches.some((search) => search.kind === 'find') ? 'find' : 'test';
  const boost = Math.min(Math.sqrt(among), TUNING.maxSearchWeight[kind] / TUNING.searchWeight[kind]);
  return weight > 0 ? { kind: 'noise', purpose, weight: weight * boost, parts: searches.length } : undefined;
}
