import { expect, test } from 'vitest';
import {
  agg,
  deriveColumns,
  domainOf,
  domainOfValues,
  enumerate,
  exprKey,
  fn,
  narrow,
  rel,
  scopeOf,
  showDomain,
  x,
} from '../src/index.ts';
import { a, b, c, columns, d, f, n, p, range, s } from './columns.ts';

const values = (expr) => enumerate(domainOf(expr, scopeOf(columns)), expr.type, 1000);
const enforced = { narrowing: false };

test("the paper's figure has three intervals", () => {
  const condition = x.and(x.gt(b, -0.1), x.isIn(a, [1, 2, 3]));
  expect(range(x.abs(x.add(x.mul(10, a), b)), condition)).toBe('[9.9, 11] ∪ [19.9, 21] ∪ [29.9, 31]');
});

test('buckets are separate points', () => {
  const tens = Array.from({ length: 11 }, (_, i) => 10 * i);
  expect(values(x.mul(x.floor(x.div(a, x.float(10))), 10))).toEqual(tens);
  expect(values(x.mul(x.div(a, 10), 10))).toEqual(tens);
  expect(values(x.call(fn.date_trunc, ['month', d]))).toEqual(['2020-11-01', '2020-12-01', '2021-01-01', '2021-02-01']);
  expect(values(x.call(fn.date_part, ['month', d]))).toEqual([1, 2, 11, 12]);
  expect(values(x.call(fn.date_part, ['dow', d]))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(values(x.call(fn.upper, [x.call(fn.left, [c, 1])]))).toEqual(['G', 'R']);
});

test.for([
  [x.clamp(f, 0, 5), '[0, 5]'],
  [x.clamp(a, 50, 500), '[50, 100]'],
  [x.div(1, a), '[0, 1] or NULL'],
  [x.sqrt(b), '[0, 1] or NULL'],
  [x.least(b, 0.5), '[-1, 0.5]'],
  [x.coalesce(b, 7), '[-1, 1] ∪ {7}'],
  [x.nullif(a, 0), '[1, 100] or NULL'],
  [x.cos(x.div(a, x.float(1e9))), '[1, 1]'],
  [x.add(n, 1), '(-∞, ∞) or NULL'],
  [x.when(x.isIn(s, ['x', 'y']), s), "{'x', 'y'} or NULL"],
  [x.when(x.lt(a, 10), x.add(a, 1000), a), '[10, 100] ∪ [1000, 1009]'],
  [x.call(fn.like, [c, '%e%']), '{true}'],
])('range %# is as expected', ([expr, expected]) => {
  expect(range(expr)).toBe(expected);
});

test.for([
  [a, x.not(x.or(x.lt(a, 10), x.gt(a, 20))), '[10, 20]'],
  [a, x.or(x.eq(a, 3), x.gt(a, 98.5)), '{3, 99, 100}'],
  [a, x.or(x.eq(a, 3), p), '[0, 100]'],
  [n, x.and(x.lt(n, a), x.lt(a, 5), x.ge(n, 0)), '[0, 3]'],
  [b, x.gt(x.add(b, f), 0), '[-1, 1]'],
  [b, x.isNull(b), 'NULL'],
  [p, x.not(p), '{false}'],
  [c, x.not(x.isIn(c, ['red'])), "{'green'}"],
  [x.call(fn.left, [s, 2]), x.isIn(x.call(fn.left, [s, 2]), ['13', '31']), "{'13', '31'}"],
  [d, x.lt(d, x.literal('2020-11-17 00:00', 'timestamp')), '{2020-11-15, 2020-11-16}'],
])('condition %# narrows', ([expr, condition, expected]) => {
  expect(range(expr, condition)).toBe(expected);
});

test('a NULL condition falls through to ELSE', () => {
  expect(range(x.when(x.lt(b, 0), 0, b))).toBe('[0, 1] or NULL');
  expect(range(x.when(x.lt(a, n), 0, a), x.or(x.isNull(n), x.gt(n, 50)))).toBe('[0, 100]');
});

test('enforced ranges rest on no filter, and on no branch but a guarded operand', () => {
  expect(range(a, x.lt(a, 5), enforced)).toBe('[0, 100]');
  expect(range(x.when(x.lt(a, 5), x.add(a, 1)), undefined, enforced)).toBe('[1, 101] or NULL');
  expect(range(x.when(x.lt(a, 5), a), undefined, enforced)).toBe('[0, 4] or NULL');
});

test('a total is open-ended, but bounded where guards are decided', () => {
  const table = rel.table('t', columns);
  const totals = rel.reduce(table, [], { total: agg.sum(x.abs(b)) });
  expect(showDomain(totals.columns[0].domain, 'float')).toBe('[0, ∞) or NULL');
  expect(deriveColumns(totals, [columns], false)[0].domain.intervals).toEqual([[0, 2 ** 64]]);
});

test('long lists, wide and nested CASEs and shared parts do not blow up', () => {
  const list = Array.from({ length: 10_000 }, (_, i) => 3 * i);
  expect(domainOf(n, narrow(scopeOf(columns), x.isIn(n, list))).intervals.at(-1)[1]).toBe(29_997);
  expect(range(a, x.not(x.isIn(a, list)))).toMatch(/^\[1, 2\] ∪ \[4, 5\]/);
  expect(
    range(
      x.cases(
        list.map((i) => [x.eq(n, i), x.add(a, i)]),
        0,
      ),
    ),
  ).toBe('[0, 30097]');

  let nested = a;
  for (let i = 0; i < 100; i++) nested = x.when(x.not(x.or(x.gt(nested, i), p)), a, 0);
  expect(range(nested)).toBe('[0, 100]');
  let shared = a;
  for (let i = 0; i < 16; i++) shared = x.add(shared, shared);
  expect(range(shared)).toBe(`[0, ${100 * 2 ** 16}]`);
});

test('a long run of integers is one interval, and a hole keeps its points apart', () => {
  const number = (base) => x.add(x.mul(x.div(a, 5), base), x.when(p, 0, 1));
  expect(range(number(2))).toBe('[0, 41]');
  expect(values(number(3))).toHaveLength(42);
  expect(values(number(3))).not.toContain(2);
});

test('an enforced range of many points keeps its ends and its distance from 0', () => {
  const points = [-9, -7, -5, -3, 2, 4, 6, 8, 10];
  const scope = scopeOf([{ name: 'b', type: 'float', domain: domainOfValues(points, 'float') }], enforced);
  expect(domainOf(b, scope)).toMatchObject({
    intervals: [
      [-9, -3],
      [2, 10],
    ],
    gap: 2,
    whole: true,
  });
});

test('no name or text can pass for the key of another expression', () => {
  const texts = ['a', 'b', 'a,b', 'a,1"b', 'a,text:1"b', 'null', ''];
  const leaves = [...texts.flatMap((text) => [x.column(text, 'text'), x.literal(text)]), x.literal(null, 'text')];
  const call = (...args) => ({ kind: 'call', fn: fn.coalesce, type: 'text', args });
  const all = leaves.flatMap((first) => [first, call(first), ...leaves.map((second) => call(first, second))]);
  expect(new Set(all.map(exprKey)).size).toBe(all.length);
});
