import * as x from '../build/x.ts';
import { type Domain, hasValues, unionAll, withNull } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { type Comparison, satisfying, without } from '../ranges/compare.ts';
import { extent, limitsOf } from '../ranges/numbers.ts';
import { SCALAR_TYPES, type ScalarType } from '../types.ts';
import { alike, constant, defined, NUMBERS, primitive } from './entry.ts';

const ORDERED = [...NUMBERS, 'date', 'timestamp'] as const;

/** The values of `a` that pass a test against `b`, which all do if `b` is NULL. */
function passing(a: Domain, comparison: Comparison, b: Domain, type: ScalarType): Domain {
  return b.nullable ? withNull(a, false) : satisfying(a, comparison, b, type);
}

export const coalesce = primitive({
  name: 'coalesce',
  aliases: ['ifnull'],
  strict: false,
  signatures: alike(SCALAR_TYPES, 1, undefined, true),
  range(args) {
    const last = args.findIndex((arg) => !arg.nullable);
    return withNull(unionAll(last < 0 ? args : args.slice(0, last + 1)), last < 0);
  },
});

export const nullif = primitive({
  name: 'nullif',
  strict: false,
  signatures: alike(SCALAR_TYPES, 2),
  range: ([a, b], { type }) =>
    withNull(b.nullable ? a : without(a, [b], type), a.nullable || hasValues(satisfying(a, 'eq', b, type))),
});

function extreme(name: string, comparison: Comparison) {
  return primitive({
    name,
    strict: false,
    signatures: alike(SCALAR_TYPES, 1, undefined, true),
    range: (args, { type }) =>
      args.reduce((a, b) =>
        withNull(
          unionAll([passing(a, comparison, b, type), passing(b, comparison, a, type)]),
          a.nullable && b.nullable,
        ),
      ),
  });
}

export const least = extreme('least', 'le');
export const greatest = extreme('greatest', 'ge');

export const clamp = defined({
  name: 'clamp',
  internal: true,
  strict: false,
  signatures: alike(ORDERED, 3),
  define({ args: [a, low, high] }) {
    const tests = [[x.lt(a, low), low] as const, [x.gt(a, high), high] as const];
    return x.cases(
      tests.filter(([, bound]) => constant(bound) !== null),
      a,
    );
  },
  range([a, low, high], { type }) {
    // A stored value can be infinite, so one at the type's limit can still be beyond a bound there.
    const [least, most] = limitsOf(type);
    const raised = extent(a)[0] <= least ? low : satisfying(low, 'gt', a, type);
    const lowered = extent(a)[1] >= most ? high : satisfying(high, 'lt', a, type);
    return withNull(unionAll([passing(passing(a, 'ge', low, type), 'le', high, type), raised, lowered]), a.nullable);
  },
});

function finiteBounds(type: ScalarType): readonly [Expr, Expr] {
  if (type === 'date') return [x.literal('0001-01-01', type), x.literal('9999-12-31', type)];
  if (type === 'timestamp') return [x.literal('0001-01-01', type), x.literal('9999-12-31 23:59:59.999999', type)];
  return [x.literal(-Number.MAX_VALUE, type), x.literal(Number.MAX_VALUE, type)];
}

export const finite = defined({
  name: 'finite',
  internal: true,
  signatures: alike(ORDERED, 1),
  define({ args: [a], type }) {
    if (type === 'integer') return a;
    const [low, high] = finiteBounds(type);
    return x.when(x.and(x.ge(a, low), x.le(a, high)), a);
  },
  range([a], { type }) {
    const [[low, high], [least, most]] = [extent(a), limitsOf(type)];
    return withNull(a, a.nullable || (type !== 'integer' && (low <= least || high >= most)));
  },
});
