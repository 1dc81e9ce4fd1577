import { expect, test } from 'vitest';
import { covered } from '../src/coverage.ts';
import { errorOf } from '../src/error.ts';
import { QUERIES, sqlOf } from '../src/queries.ts';

const plain = [
  [1n, 100n],
  [null, 50n],
];

test('groups are matched by their keys, whatever their type and order', () => {
  expect(
    errorOf(
      [
        ['NULL', 55],
        ['1', 70],
        ['2', 9],
      ],
      plain,
      1,
    ),
  ).toBeCloseTo(0.2);
});

test.each([
  ['a hidden group', [[1, 110]]],
  [
    'a NULL',
    [
      [1, 110],
      [null, null],
    ],
  ],
  [
    'a wild answer',
    [
      [1, 110],
      [null, 1e9],
    ],
  ],
])('%s is an error of 100%', (_, answer) => {
  expect(errorOf(answer, plain, 1)).toBeCloseTo(0.55);
});

test('a whole number is missed by a half at least, and a plain 0 is left out', () => {
  expect(errorOf([[100, 7]], [[100, 0]], 0)).toBe(0.005);
  expect(errorOf([[2.5]], [[2.5]], 0)).toBe(0);
});

test('a margin is held against the clipped answer of its own group', () => {
  const noisy = [
    ['a', 10, 2],
    ['b', 20, 2],
    ['c', null, null],
  ];
  expect(
    covered(
      noisy,
      [
        ['b', 23, 2],
        ['a', 12, 2],
        ['c', 1, 2],
      ],
      1,
      [2],
    ),
  ).toEqual([true, false]);
});

test('no query is in both sets', () => {
  const all = [...QUERIES.tuning, ...QUERIES.report];
  expect(new Set(all.map(sqlOf)).size).toBe(all.length);
  expect(new Set(all.map(({ name }) => name)).size).toBe(all.length);
});
