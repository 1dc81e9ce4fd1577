import { DEFAULT_K, type Interval, type Intervals, intersect, nextDown, nextUp } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { type Domain, gapOf, isWhole, MAX_POINTS, magnitudeOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import {
  extent,
  FIRST_DAY,
  imageOf,
  intervalsOf,
  LAST_DAY,
  mayBe,
  nonZero,
  numeric,
  REALS,
  reach,
  rising,
  spread,
  within,
} from '../ranges/numbers.ts';
import type { Value } from '../types.ts';
import { integerValue } from '../values.ts';
import * as fn from './all.ts';
import {
  type Args,
  alike,
  anyNull,
  constant,
  defined,
  foldByRange,
  NUMBERS,
  primitive,
  type Shape,
  takes,
} from './entry.ts';
import { bare, only, unlessZero } from './guards.ts';
import {
  leastInteger,
  mayBeLeast,
  mayFail,
  productHazards,
  quotientHazards,
  sumHazards,
  testsFor,
} from './overflow.ts';

const exactly = (apply: (a: number, b: number) => number, a: Intervals, b: Intervals): Intervals =>
  imageOf({ pieces: [[REALS, REALS]], apply, exact: true }, [a, b]);

const snapped = (value: Expr) => x.call(fn.snap, [value]);

const bothWhole = ([a, b]: Args<Domain>, { type }: Shape) => isWhole(a, type) && isWhole(b, type);

/** Arithmetic on decimal literals is exact, or `BETWEEN 0.06 - 0.01 AND 0.06 + 0.01` would leave out 0.07. */
function foldDecimals(
  { args, type }: Shape,
  apply: (a: bigint, b: bigint) => bigint,
  product = false,
): Value | undefined {
  if (type !== 'decimal' || args.some((arg) => constant(arg) === null)) return undefined;
  const [a, b] = args.map((arg) => {
    const [mantissa = '', exponent] = Number(constant(arg)).toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
  });
  if (!a || !b) return undefined;
  const exponent = product ? a.exponent + b.exponent : Math.min(a.exponent, b.exponent);
  const scaled = (n: typeof a) => (product ? n.digits : n.digits * 10n ** BigInt(n.exponent - exponent));
  const digits = apply(scaled(a), scaled(b));
  const value = Number(`${digits}e${exponent}`);
  return Number.isFinite(value) && (value !== 0 || digits === 0n) ? value : undefined;
}

function sum(name: string, sign: 1 | -1, onDates: FunctionDef['signatures']): FunctionDef {
  const hasDate = ({ args }: Shape) => args.some((arg) => arg.type === 'date');
  const def: FunctionDef = primitive({
    name,
    internal: true,
    signatures: [...alike(NUMBERS, 2), takes(['date', 'integer'], 'date'), ...onDates],
    fold: (call) => (hasDate(call) ? foldByRange(def, call) : foldDecimals(call, (a, b) => a + BigInt(sign) * b)),
    range(domains, call) {
      const [a, b] = domains;
      const list = exactly((p, q) => p + sign * q, intervalsOf(a), intervalsOf(b));
      const fails = hasDate(call)
        ? call.type === 'date' && list.some(([low, high]) => low < FIRST_DAY || high > LAST_DAY)
        : mayFail(sumHazards(sign), call, domains);
      // Two doubles cancel to no less than half an ulp of the larger.
      const cancelled = Math.max(gapOf(a), gapOf(b)) * 2 ** -54;
      const gap = Math.min(cancelled, mayBe(a, 0) ? gapOf(b) : Infinity, mayBe(b, 0) ? gapOf(a) : Infinity);
      const counted = call.type === 'integer' || call.type === 'date';
      return numeric(call.type, list, {
        nullable: anyNull(domains) || fails,
        gap: counted ? 1 : gap,
        whole: bothWhole(domains, call),
      });
    },
    guard(call, domains) {
      const [a, b] = call.args;
      if (hasDate(call)) return onDays(def, sign, call, domains);
      return bare(def, call.type, [only(a, ...testsFor(sumHazards(sign), call, domains)), b]);
    },
  });
  return def;
}

/** Date arithmetic, on day numbers. */
function onDays(def: FunctionDef, sign: 1 | -1, { args, type }: Shape, domains: Args<Domain>): Expr {
  const days = (date: Expr) => x.call(fn.to_days, [date]);
  if (type === 'integer') return bare(def, type, [days(args[0]), days(args[1])]);
  const [date, count] = args[0].type === 'date' ? ([0, 1] as const) : ([1, 0] as const);
  const span = LAST_DAY - FIRST_DAY + 1;
  const step = within(domains[count], -span, span) ? args[count] : x.clamp(args[count], -span, span);
  const day = bare(def, 'integer', [days(args[date]), step]);
  const reached = exactly((p, q) => p + sign * q, intervalsOf(domains[date]), intervalsOf(domains[count]));
  const [early, late] = [reached.some(([low]) => low < FIRST_DAY), reached.some(([, high]) => high > LAST_DAY)];
  return bare(fn.from_days, type, [only(day, early && x.ge(day, FIRST_DAY), late && x.le(day, LAST_DAY))]);
}

export const add = sum('add', 1, [takes(['integer', 'date'], 'date')]);
export const subtract = sum('subtract', -1, [takes(['date', 'date'], 'integer')]);

/** Whole numbers times a constant are separate points, as in `age / 10 * 10`. */
function factor(domain: Domain, other: Domain, { type }: Shape): Intervals {
  const [low, high] = extent(other);
  return low === high
    ? spread(domain, type, type === 'integer' || isWhole(other) ? MAX_POINTS / 4 : DEFAULT_K)
    : intervalsOf(domain);
}

export const multiply: FunctionDef = primitive({
  name: 'multiply',
  internal: true,
  signatures: alike(NUMBERS, 2),
  fold: (call) => foldDecimals(call, (a, b) => a * b, true),
  range(domains, call) {
    const [a, b] = domains;
    // One domain object can stand for two different columns, so only the same expression makes a square.
    const [p, q] = call.args;
    const square = p === q || (p.kind === 'column' && q.kind === 'column' && p.name === q.name);
    const list = exactly((m, n) => m * n, factor(a, b, call), factor(b, a, call));
    return numeric(call.type, square ? intersect(list, [[0, Infinity]]) : list, {
      nullable: anyNull(domains) || mayFail(productHazards(call.type), call, domains),
      gap: call.type === 'integer' ? 1 : gapOf(a) * gapOf(b),
      whole: bothWhole(domains, call),
    });
  },
  guard(call, domains) {
    const [a, b] = call.args;
    const tests = testsFor(productHazards(call.type), call, domains);
    return bare(multiply, call.type, a.kind === 'literal' ? [a, only(b, ...tests)] : [only(a, ...tests), b]);
  },
});

export const divide: FunctionDef = primitive({
  name: 'divide',
  internal: true,
  signatures: alike(NUMBERS, 2),
  range(domains, call) {
    const [a, b] = domains;
    const nullable = anyNull(domains) || mayBe(b, 0) || mayFail(quotientHazards(call.type), call, domains);
    const pieces = [[REALS, [-Infinity, 0]] as const, [REALS, [0, Infinity]] as const];
    const list = imageOf({ pieces, apply: (p, q) => p / q, exact: true }, [intervalsOf(a), nonZero(b)]);
    if (call.type !== 'integer')
      return numeric(call.type, list, { nullable, gap: gapOf(a) / (reach(b, call.type) || 1) });
    // Past 2⁵³ a quotient just short of a whole number can round up to it.
    const loosen = ([low, high]: Interval): Interval => [low === 0 ? 0 : nextDown(low), high === 0 ? 0 : nextUp(high)];
    const safe = magnitudeOf(a) <= Number.MAX_SAFE_INTEGER;
    return numeric(call.type, rising(safe ? list : list.map(loosen), Math.trunc), { nullable });
  },
  guard(call, domains) {
    const [a, b] = call.args;
    const tests = testsFor(quotientHazards(call.type), call, domains);
    return bare(divide, call.type, [only(a, ...tests), unlessZero(b, domains[1])]);
  },
});

function remainders(a: Domain, b: Domain): Intervals {
  const divisor = magnitudeOf(b);
  const most = divisor > Number.MAX_SAFE_INTEGER ? divisor : divisor - 1;
  const fixed = gapOf(b) === divisor && Math.max(divisor, magnitudeOf(a)) <= Number.MAX_SAFE_INTEGER;
  if (divisor === 0) return [];
  return intervalsOf(a).map(([low, high]) =>
    fixed && Math.trunc(low / divisor) === Math.trunc(high / divisor)
      ? [low % divisor, high % divisor]
      : [Math.max(Math.min(low, 0), -most), Math.min(Math.max(high, 0), most)],
  );
}

export const remainder: FunctionDef = primitive({
  name: 'remainder',
  internal: true,
  signatures: alike(['integer'], 2),
  range: ([a, b]) => numeric('integer', remainders(a, b), { nullable: anyNull([a, b]) || mayBe(b, 0) }),
  guard({ args: [a, b] }, [p, q]) {
    const divisor = unlessZero(b, q);
    return bare(remainder, 'integer', [a, mayBeLeast(p) && mayBe(q, -1) ? x.when(x.eq(b, -1), 1, divisor) : divisor]);
  },
});

export const modulo = defined({
  name: 'modulo',
  aliases: ['mod'],
  signatures: alike(NUMBERS, 2),
  define({ args: [a, b], type }) {
    if (type === 'integer') return x.call(remainder, [a, b]);
    const quotient = snapped(x.div(a, b));
    const times = x.trunc(quotient);
    const rest = x.clamp(x.sub(a, x.mul(b, times)), x.neg(x.abs(b)), x.abs(b));
    return x.when(x.eq(quotient, times), 0, rest);
  },
  bounds([a, b], { type }) {
    const [low, high] = extent(a);
    if (type === 'integer') return undefined;
    if (isWhole(a) && isWhole(b) && magnitudeOf(a) < 2 ** 48)
      return numeric(type, remainders(a, b), { nullable: true, whole: true });
    return numeric(type, [[Math.min(low, 0), Math.max(high, 0)]], { nullable: true });
  },
});

export const div = defined({
  name: 'div',
  signatures: alike(NUMBERS, 2),
  define: ({ args: [a, b], type }) => (type === 'integer' ? x.div(a, b) : x.trunc(snapped(x.div(a, b)))),
});

/** A function that only changes signs, and so fails only on the least integer. */
function signChange(
  name: string,
  internal: boolean,
  change: (list: Intervals) => Intervals,
  negates: (n: number) => boolean,
) {
  const def: FunctionDef = primitive({
    name,
    internal,
    signatures: alike(NUMBERS, 1),
    fold({ args: [a], type }) {
      const value = constant(a) ?? null;
      if (value === null || !negates(Number(value))) return value;
      return type === 'integer' ? (integerValue(-BigInt(value)) ?? null) : -value;
    },
    range: ([a], { type }) =>
      numeric(type, change(intervalsOf(a)), {
        nullable: a.nullable || (type === 'integer' && mayBeLeast(a)),
        gap: gapOf(a),
        whole: isWhole(a),
      }),
    guard: ({ args: [a], type }, [p]) =>
      bare(def, type, [type === 'integer' && mayBeLeast(p) ? x.nullif(a, leastInteger()) : a]),
  });
  return def;
}

export const negate = signChange(
  'negate',
  true,
  (list) => list.map(([low, high]) => [-high, -low]),
  () => true,
);

export const abs = signChange(
  'abs',
  false,
  (list) => list.map(([low, high]) => [Math.max(low, -high, 0), Math.max(-low, high)]),
  (n) => n < 0,
);

export const sign = defined({
  name: 'sign',
  signatures: alike(NUMBERS, 1),
  define: ({ args: [a], type }) =>
    x.cases([
      [x.gt(a, 0), x.literal(1, type)],
      [x.lt(a, 0), -1],
      [x.isNotNull(a), 0],
    ]),
});

export const width_bucket = defined({
  name: 'width_bucket',
  signatures: [takes(['float', 'float', 'float', 'integer'], 'integer')],
  define({ args: [value, low, high, count] }) {
    const buckets = x.when(x.gt(count, 0), count);
    const place = x.div(x.mul(x.sub(value, low), buckets), x.sub(high, low));
    return x.add(x.cast(x.clamp(x.floor(snapped(place)), -1, buckets), 'integer'), 1);
  },
});
