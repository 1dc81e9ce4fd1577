import { expect, test } from 'vitest';
import { geometricMean, median, quantile } from '../src/statistics.ts';

test('a median sorts by number, and lies between the middle two of an even count', () => {
  expect(median([10, 9, 100])).toBe(10);
  expect(median([4, 1, 3, 2])).toBe(2.5);
  expect(median([])).toBeNaN();
});

test('quantiles reach both ends, infinite ones too', () => {
  expect([0, 0.25, 1].map((share) => quantile([0, 8, 4], share))).toEqual([0, 2, 8]);
  expect(quantile([1, Infinity, Infinity], 0.75)).toBe(Infinity);
});

test('in a geometric mean, a gain and a loss of the same factor cancel', () => {
  expect(geometricMean([0.1, 10, 8])).toBeCloseTo(2);
});
