import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL, contains, EMPTY, image, intervals, nextUp, points } from '../src/index.ts';

const line = [-Infinity, Infinity];
const halves = [
  [-Infinity, 0],
  [0, Infinity],
];
const orthants = (n) => (n === 0 ? [[]] : orthants(n - 1).flatMap((box) => halves.map((half) => [...box, half])));
const everywhere = (n, apply) => ({ pieces: [Array(n).fill(line)], apply, exact: true });
const bySign = (n, apply) => ({ pieces: orthants(n), apply, exact: true });

const sum = (n) => everywhere(n, (...xs) => xs.reduce((a, b) => a + b));
const times = (n) => bySign(n, (...xs) => xs.reduce((a, b) => a * b));
const divide = bySign(2, (a, b) => a / b);
const abs = bySign(1, Math.abs);
const exp = { pieces: [[line]], apply: Math.exp };

test('abs(10a + b) keeps separate intervals', () => {
  const tens = image(times(2), [points([10]), points([-1, 2, 3])]);
  expect(image(abs, [image(sum(2), [tens, [[0, 1]]])])).toEqual([
    [9, 10],
    [20, 21],
    [30, 31],
  ]);
});

test.each([
  ['0 × anything', times(2), [[[0, 0]], ALL], [[0, 0]]],
  ['0 × ∞ at a corner', times(2), [[[0, 1]], [[2, Infinity]]], [[0, Infinity]]],
  ['∞ / ∞ at a corner', divide, [[[1, Infinity]], [[1, Infinity]]], [[0, Infinity]]],
  [
    'a divisor that rises to 0',
    divide,
    [[[1, 1]], [[-2, 2]]],
    [
      [-Infinity, -0.5],
      [0.5, Infinity],
    ],
  ],
  ['flat at both end corners', times(4), [[[1, 2]], [[-3, -1]], [[0, 5]], [[0, 7]]], [[-210, 0]]],
  ['flat in the middle', everywhere(4, Math.min), [[[4, 9]], [[0, 6]], [[5, 9]], [[7, 9]]], [[0, 6]]],
  ['an empty argument', sum(2), [EMPTY, ALL], []],
  ['outside every piece', { pieces: [[halves[1]]], apply: Math.sqrt }, [[[-2, -1]]], []],
])('%s', (_, f, args, expected) => {
  expect(image(f, args)).toEqual(expected);
});

test('widens an inexact function, but not across zero', () => {
  expect(contains(image(exp, [points([1])]), nextUp(Math.E))).toBe(true);
  expect(image(exp, [ALL])).toEqual([[0, Infinity]]);
});

function counted(f, args) {
  let calls = 0;
  const apply = (...xs) => {
    calls++;
    return f.apply(...xs);
  };
  return { result: image({ ...f, apply }, args), calls };
}

test.each([
  ['sum', sum(50), [[1225, 6225]]],
  ['least', everywhere(50, Math.min), [[0, 100]]],
  ['greatest', everywhere(50, Math.max), [[49, 149]]],
])('%s of 50 arguments takes O(n) evaluations', (_, f, expected) => {
  const { result, calls } = counted(
    f,
    Array.from({ length: 50 }, (_, i) => [[i, i + 100]]),
  );
  expect(result).toEqual(expected);
  expect(calls).toBeLessThanOrEqual(6 * 50 + 2);
});

test('coarsens arguments instead of visiting 128^6 boxes', () => {
  const many = points(Array.from({ length: 128 }, (_, i) => i * i));
  const { result, calls } = counted(sum(6), Array(6).fill(many));
  expect(calls).toBeLessThan(2100);
  expect([0, 1 + 4 + 9, 6 * 127 ** 2].every((x) => contains(result, x))).toBe(true);
  expect(image(sum(2), [many, points([1])])).toHaveLength(128);
});

test('refuses the wrong number of arguments', () => {
  expect(() => image(abs, [ALL, ALL])).toThrow(RangeError);
});

const finite = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
const bound = fc.oneof(finite, fc.constantFrom(-Infinity, Infinity));
const argument = fc
  .tuple(finite, fc.array(bound, { maxLength: 2 }), fc.array(finite, { maxLength: 2 }))
  .map(([x, around, others]) => ({
    x: x + 0,
    set: intervals([[Math.min(x, ...around), Math.max(x, ...around)], ...points(others)]),
  }));

test.each([
  ['exp', exp],
  ['abs', abs],
  ['a − b', everywhere(2, (a, b) => a - b)],
  ['a < b', everywhere(2, (a, b) => Number(a < b))],
  ['a × b', times(2)],
  ['a / b', divide],
  ['a product of 3', times(3)],
  ['a product of 4', times(4)],
  ['a sum of 5', sum(5)],
  ['least of 5', everywhere(5, Math.min)],
  ['a mix that is flat at most probes', everywhere(4, (a, b, c, d) => Math.min(a, -b, Math.max(c, -d)))],
])('the image of %s holds every value', (_, f) => {
  const n = f.pieces[0].length;
  const property = fc.property(fc.array(argument, { minLength: n, maxLength: n }), (args) => {
    const value = f.apply(...args.map(({ x }) => x));
    fc.pre(!Number.isNaN(value));
    return contains(
      image(
        f,
        args.map(({ set }) => set),
        4,
      ),
      value,
    );
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
