import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ALL,
  contains,
  EMPTY,
  hull,
  intersect,
  intervals,
  isSubset,
  nextDown,
  nextUp,
  points,
  union,
} from '../src/index.ts';

const end = fc.integer({ min: -10, max: 10 });
const list = fc.array(fc.tuple(end, end), { maxLength: 6 });
const probes = Array.from({ length: 45 }, (_, i) => i / 2 - 11);
const holds = (items, x) => items.some(([lo, hi]) => lo <= x && x <= hi);

test('sorts, merges overlaps, drops reversed intervals and keeps neighbouring points apart', () => {
  expect(
    intervals([
      [5, 7],
      [2, 2],
      [9, 8],
      [1, 1],
      [7, 8],
    ]),
  ).toEqual([
    [1, 1],
    [2, 2],
    [5, 8],
  ]);
  expect(points([-0, 0, NaN])).toEqual([[0, 0]]);
  expect(intervals([[NaN, 1]])).toEqual([[-Infinity, 1]]);
});

test('merges the closest intervals past k', () => {
  expect(points([0, 1, 10, 12, 100], 3)).toEqual([
    [0, 1],
    [10, 12],
    [100, 100],
  ]);
  expect(points([0, 1, 10], 1)).toEqual([[0, 10]]);
  expect(() => points([1], 0)).toThrow(RangeError);
});

test('reduces 100,000 points to 128 intervals that hold them all', () => {
  const values = Array.from({ length: 100_000 }, (_, i) => Math.sin(i) * 1e6);
  const set = points(values);
  expect(set).toHaveLength(128);
  expect(values.every((x) => contains(set, x))).toBe(true);
});

test('set operations agree with membership', () => {
  const property = fc.property(list, list, (left, right) => {
    const [a, b] = [intervals(left), intervals(right)];
    const members = (set) => probes.filter((x) => contains(set, x));
    expect(members(union(a, b))).toEqual(probes.filter((x) => holds(left, x) || holds(right, x)));
    expect(members(intersect(a, b))).toEqual(probes.filter((x) => holds(left, x) && holds(right, x)));
    expect(isSubset(a, b)).toBe(probes.every((x) => !holds(left, x) || holds(right, x)));
    expect(isSubset(union(a, b), union(a, b, 2))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('hulls and the extreme sets', () => {
  expect(hull(points([3, -1]))).toEqual([-1, 3]);
  expect(hull(EMPTY)).toBeUndefined();
  expect(contains(ALL, NaN)).toBe(false);
  expect(isSubset(EMPTY, EMPTY)).toBe(true);
});

test.each([
  [1, 1 + 2 ** -52],
  [-1, -1 + 2 ** -53],
  [0, Number.MIN_VALUE],
  [Number.MAX_VALUE, Infinity],
  [-Infinity, -Number.MAX_VALUE],
])('%d and %d are adjacent doubles', (low, high) => {
  expect(nextUp(low)).toBe(high);
  expect(nextDown(high) + 0).toBe(low);
});
