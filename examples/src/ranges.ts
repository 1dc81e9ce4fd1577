// The range of a function's values, worked out from the ranges of its arguments.
import assert from 'node:assert/strict';
import { contains, hull, image, intervals, type PiecewiseMonotonic, points } from '@hushql/intervals';

const negative = [-Infinity, 0] as const;
const positive = [0, Infinity] as const;

/** Within each quadrant, a product only rises or only falls in each factor. */
const multiply: PiecewiseMonotonic = {
  pieces: [negative, positive].flatMap((a) => [negative, positive].map((b) => [a, b])),
  apply: (a, b) => a * b,
  exact: true,
};

const quantity = points([-1, 1, 10]);
const price = intervals([[4, 5]]);
const total = image(multiply, [quantity, price]);
console.log(total);

assert.deepEqual(total, [
  [-5, -4],
  [4, 5],
  [40, 50],
]);
// One interval would lose the gaps.
assert.deepEqual(hull(total), [-5, 50]);
assert.ok(!contains(total, 20));
