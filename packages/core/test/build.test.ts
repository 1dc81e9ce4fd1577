import { expect, test } from 'vitest';
import { agg, aggregates, builtinFunctions, domainOf, fn, scopeOf, showAggregate, showExpr, x } from '../src/index.ts';
import { a, b, columns, d, f, n, s } from './columns.ts';

const refused = (build, code) => expect(build).toThrow(expect.objectContaining({ code }));

test('arguments widen, and quoted literals take the type that is needed', () => {
  expect(x.add(a, x.literal(1.5, 'decimal')).type).toBe('decimal');
  expect(x.add(a, b).type).toBe('float');
  expect(x.lt(d, '2021-1-5').args[1]).toEqual(x.literal('2021-01-05', 'date'));
  expect(x.coalesce(null, a).type).toBe('integer');
  expect(x.coalesce(x.cast(null, 'float'), a).type).toBe('float');
  expect(x.call(fn.concat_op, ['no. ', a]).type).toBe('text');
});

test('what does not fit is refused with a code', () => {
  refused(() => x.add(s, 1), 'type-mismatch');
  refused(() => x.lt(d, '2021-02-30'), 'type-mismatch');
  refused(() => x.and(a), 'type-mismatch');
  refused(() => x.when(true, s, a), 'type-mismatch');
  refused(() => x.cast(d, 'integer'), 'type-mismatch');
  refused(() => x.call(fn.date_part, ['constructor', d]), 'invalid-argument');
  refused(() => x.call(fn.to_char, [d, 'YYY']), 'invalid-argument');
  refused(() => agg.call(aggregates.percentile_cont, [b, 2]), 'invalid-argument');
  refused(() => Array.from({ length: 600 }).reduce((e) => x.add(e, 1), a), 'query-too-complex');
  refused(() => Array.from({ length: 30 }).reduce((e) => x.add(e, e), a), 'query-too-complex');
});

test('decimal and date constants are worked out exactly', () => {
  expect(x.add(x.literal(0.06, 'decimal'), x.literal(0.01, 'decimal'))).toEqual(x.literal(0.07, 'decimal'));
  expect(x.call(fn.add_months, [x.literal('2024-01-31', 'date'), 1])).toEqual(x.literal('2024-02-29', 'date'));
  expect(x.add(x.literal('9999-12-31', 'date'), 1)).toEqual(x.literal(null, 'date'));
});

test.for(['^[A-Z]\\w+$', '(ab)+c?', '\\d{3}-\\d{4}', '(?:cat|dog)s', '[a-z.-]+@', '[:,]'])(
  '%s is portable',
  (pattern) => {
    expect(x.call(fn.regexp_like, [s, pattern]).type).toBe('boolean');
  },
);

test.for([
  '(a+)+',
  '(a|a)*',
  '(a)\\1',
  '(?=a)',
  'a*?',
  '[[:alpha:]]',
  '[z-a]',
  '\\bword',
  '(a',
  'a)',
  'a{2,1}',
  '^*',
  'a?'.repeat(30),
])('%s is refused', (pattern) => refused(() => x.call(fn.regexp_like, [s, pattern]), 'invalid-argument'));

test('a guard is left out only where the ranges prove it needless', () => {
  const scope = scopeOf(columns, { narrowing: false });
  const guarded = (call) =>
    showExpr(
      call.fn.guard(
        call,
        call.args.map((arg) => domainOf(arg, scope)),
      ),
    );
  expect(guarded(x.mul(a, a))).toBe('a * a');
  expect(guarded(x.mul(b, 2))).toBe('b * 2');
  expect(guarded(x.add(f, 1))).toBe('f + 1');
  expect(guarded(x.div(1, a))).toBe('1 / nullif(a, 0)');
  expect(guarded(x.ln(b))).toBe('ln(CASE WHEN b > 0 THEN b END)');
  expect(guarded(x.add(n, 1))).toBe('CASE WHEN n <= 9223372036854775806 THEN n END + 1');
  expect(guarded(x.mul(b, b))).toContain('1e-307');
});

test('the catalogue has one entry for each name, and none is both guarded and defined', () => {
  const names = builtinFunctions.flatMap((def) => [def.name, ...(def.aliases ?? [])]);
  expect(new Set(names).size).toBe(names.length);
  expect(Object.entries(fn).filter(([name, def]) => name !== def.name || (def.guard && def.define))).toEqual([]);
});

test('expressions are shown with the brackets that they need', () => {
  expect(showExpr(x.mul(x.sub(a, x.sub(n, 1)), 2))).toBe('(a - (n - 1)) * 2');
  expect(showAggregate(agg.call(aggregates.count, [], { filter: x.eq(s, "it's") }))).toBe(
    "count(*) FILTER (WHERE s = 'it''s')",
  );
});
