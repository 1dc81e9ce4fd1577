/** A closed interval, with ±Infinity for an open end. */
export type Interval = readonly [number, number];

/** Sorted, disjoint intervals. */
export type Intervals = readonly Interval[];

/** The most intervals in a set, unless a call gives its own `k`. */
export const DEFAULT_K = 128;
export const EMPTY: Intervals = Object.freeze([]);
export const ALL: Intervals = Object.freeze([Object.freeze([-Infinity, Infinity] as const)]);

/**
 * The union of `list` in at most `k` intervals; past `k` the closest are merged.
 * A reversed interval is empty, and a NaN bound is unknown, hence open.
 */
export function intervals(list: Iterable<Interval>, k: number = DEFAULT_K): Intervals {
  if (!(k >= 1)) throw new RangeError(`k must be at least 1, not ${k}`);
  const sorted: [number, number][] = [];
  let inOrder = true;
  let previous = -Infinity;
  for (const interval of list) {
    // Adding 0 turns -0 into 0, so that equal sets are equal arrays.
    const lo = Number.isNaN(interval[0]) ? -Infinity : interval[0] + 0;
    const hi = Number.isNaN(interval[1]) ? Infinity : interval[1] + 0;
    if (lo > hi) continue;
    inOrder &&= previous <= lo;
    previous = lo;
    sorted.push([lo, hi]);
  }
  if (sorted.length < 2) return sorted;
  if (!inOrder) sorted.sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : 0));

  const disjoint: [number, number][] = [];
  for (const next of sorted) {
    const last = disjoint.at(-1);
    if (last && next[0] <= last[1]) last[1] = Math.max(last[1], next[1]);
    else disjoint.push(next);
  }
  return disjoint.length > k ? mergeClosest(disjoint, Math.floor(k)) : disjoint;
}

/** Keeps the k − 1 widest gaps and fills the rest. */
function mergeClosest(list: Intervals, k: number): Intervals {
  const gaps = list.slice(1).map(([lo], i) => ({ before: i + 1, width: lo - (list[i] as Interval)[1] }));
  gaps.sort((a, b) => (a.width > b.width ? -1 : a.width < b.width ? 1 : 0));
  const kept = new Set(gaps.slice(0, k - 1).map((gap) => gap.before));

  const merged: [number, number][] = [];
  list.forEach(([lo, hi], i) => {
    const last = merged.at(-1);
    if (last && !kept.has(i)) last[1] = hi;
    else merged.push([lo, hi]);
  });
  return merged;
}

/** The set of `values`, less NaN, which no interval holds. */
export function points(values: Iterable<number>, k?: number): Intervals {
  const numbers = [...values].filter((x) => !Number.isNaN(x));
  return intervals(
    numbers.map((x) => [x, x]),
    k,
  );
}

export function union(a: Intervals, b: Intervals, k?: number): Intervals {
  return intervals([...a, ...b], k);
}

/** The exact intersection, which can have more intervals than either side. */
export function intersect(a: Intervals, b: Intervals): Intervals {
  const common: Interval[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const p = a[i] as Interval;
    const q = b[j] as Interval;
    const lo = Math.max(p[0], q[0]);
    const hi = Math.min(p[1], q[1]);
    if (lo <= hi) common.push([lo + 0, hi + 0]);
    if (p[1] < q[1]) i = firstReaching(a, q[0], i + 1);
    else j = firstReaching(b, p[0], j + 1);
  }
  return common;
}

/** The smallest interval that holds all of `a`, unless `a` is empty. */
export function hull(a: Intervals): Interval | undefined {
  const first = a[0];
  const last = a.at(-1);
  return first && last && [first[0], last[1]];
}

export function contains(a: Intervals, x: number): boolean {
  return covers(a, [x, x]);
}

/** Whether every number in `a` is in `b`. */
export function isSubset(a: Intervals, b: Intervals): boolean {
  return a.every((interval) => covers(b, interval));
}

function covers(a: Intervals, interval: Interval): boolean {
  const candidate = a[firstReaching(a, interval[0], 0)];
  return candidate !== undefined && candidate[0] <= interval[0] && interval[1] <= candidate[1];
}

/** The place of the first interval from `from` on that does not end below `x`. */
function firstReaching(a: Intervals, x: number, from: number): number {
  if (from >= a.length || (a[from] as Interval)[1] >= x) return from;
  let start = from;
  for (let end = a.length; start < end; ) {
    const middle = (start + end) >>> 1;
    if ((a[middle] as Interval)[1] < x) start = middle + 1;
    else end = middle;
  }
  return start;
}
