export { nextDown, nextUp } from './float.ts';
export { image } from './image.ts';
export type { Interval, Intervals } from './intervals.ts';
export { ALL, contains, DEFAULT_K, EMPTY, hull, intersect, intervals, isSubset, points, union } from './intervals.ts';
export type { PiecewiseMonotonic } from './monotonic.ts';
