import { type Interval, type Intervals, intersect } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { type Domain, gapOf, isWhole, magnitudeOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent, imageOf, intervalsOf, mayBe, nonZero, numeric, REALS, reach, within } from '../ranges/numbers.ts';
import * as fn from './all.ts';
import { alike, anyNull, constant, defined, primitive } from './entry.ts';
import { anyOf, bare, between, only, size, unlessZero, unsignedZero } from './guards.ts';

const unary = alike(['float'], 1);
const binary = alike(['float'], 2);
const POSITIVE: Interval = [Number.MIN_VALUE, Infinity];

interface Monotonic {
  /** Where the function is defined. */
  readonly on?: Interval;
  readonly exact?: boolean;
  gap?(argument: number): number;
}

function monotonic(name: string, apply: (n: number) => number, { on = REALS, exact = false, gap }: Monotonic) {
  const def: FunctionDef = primitive({
    name,
    signatures: unary,
    range([a]) {
      const list = imageOf({ pieces: [[on]], apply, exact }, [on === POSITIVE ? nonZero(a) : intervalsOf(a)]);
      return numeric('float', list, { nullable: a.nullable || !within(a, ...on), gap: gap?.(gapOf(a)) ?? 0 });
    },
    guard: ({ args: [a] }, [p]) =>
      bare(def, 'float', [on === POSITIVE ? only(a, !within(p, ...on) && x.gt(a, 0)) : between(a, p, ...on)]),
  });
  return def;
}

export const sqrt = monotonic('sqrt', Math.sqrt, {
  on: [0, Infinity],
  exact: true,
  gap: (gap) => Math.sqrt(Math.max(gap, Number.MIN_VALUE)),
});
export const exp = monotonic('exp', Math.exp, { on: [-708, 709.7] });
export const ln = monotonic('ln', Math.log, { on: POSITIVE, gap: () => 2 ** -56 });
export const log10 = monotonic('log10', Math.log10, { on: POSITIVE, gap: () => 2 ** -56 });
export const asin = monotonic('asin', Math.asin, { on: [-1, 1], gap: (gap) => Math.min(gap, 1) / 2 });
export const acos = monotonic('acos', Math.acos, { on: [-1, 1], gap: () => 2 ** -30 });
export const atan = monotonic('atan', Math.atan, { gap: (gap) => Math.min(gap, 1) / 2 });

const logarithm = (base: Expr, value: Expr) => x.call(fn.snap, [x.div(x.ln(value), x.ln(base))]);

export const log = defined({
  name: 'log',
  signatures: [...unary, ...binary],
  define: ({ args: [a, b] }) => (b ? logarithm(a, b) : x.call(log10, [a])),
});

export const log2 = defined({ name: 'log2', signatures: unary, define: ({ args: [a] }) => logarithm(x.float(2), a) });

export const cbrt = defined({
  name: 'cbrt',
  signatures: unary,
  define: ({ args: [a] }) => x.mul(x.sign(a), x.call(fn.snap, [x.power(x.abs(a), 1 / 3)])),
});

/** A power is NULL once its logarithm passes this, either way. */
const MAX_LOG = 708;

/** A bound on the absolute logarithm of a power whose base is not 0. */
function logReach(base: Domain, exponent: Domain): number {
  if (magnitudeOf(base) === 0) return 0;
  const ends = [Math.max(gapOf(base), Number.MIN_VALUE), reach(base, 'float')];
  return Math.max(...ends.map((end) => Math.abs(Math.log(end)))) * reach(exponent, 'float');
}

function powerHazards(base: Domain, exponent: Domain) {
  return {
    zero: mayBe(base, 0) && extent(exponent)[0] < 0,
    negative: extent(base)[0] < 0 && !isWhole(exponent),
    extreme: logReach(base, exponent) > MAX_LOG - 1 || reach(exponent, 'float') > 1e300,
  };
}

function powers(base: Domain, exponent: Domain): Intervals {
  const pieces = [[0, 1] as const, [1, Infinity] as const].flatMap((side) => [
    [side, [-Infinity, 0] as const],
    [side, [0, Infinity] as const],
  ]);
  const apply = (a: number, b: number) => (a === 1 ? 1 : a ** b);
  const of = (sizes: Intervals) => imageOf({ pieces, apply }, [sizes, intervalsOf(exponent)]);
  const opposite = (list: Intervals) => list.map(([low, high]): Interval => [-high, -low]).reverse();
  const [low, high] = extent(exponent);
  const ofNegatives =
    low === high && !Number.isInteger(low) ? [] : of(opposite(intersect(nonZero(base), [[-Infinity, 0]])));
  return [
    ...of(nonZero(base)),
    ...(mayBe(base, 0) ? of([[0, 0]]).flatMap(([least]) => (least === 0 ? [[0, 0] as const] : [])) : []),
    ...(mayBe(base, 0) && mayBe(exponent, 0) ? [[1, 1] as const] : []),
    ...(low === high && low % 2 !== 0 ? [] : ofNegatives),
    ...(low === high && low % 2 === 0 ? [] : opposite(ofNegatives)),
  ];
}

export const power: FunctionDef = primitive({
  name: 'power',
  aliases: ['pow'],
  signatures: binary,
  range: ([a, b]) =>
    numeric('float', powers(a, b), {
      nullable: anyNull([a, b]) || Object.values(powerHazards(a, b)).includes(true),
      gap: Math.exp(-Math.min(logReach(a, b), MAX_LOG) - 1),
    }),
  guard({ args: [a, b] }, [p, q]) {
    const { zero, negative, extreme } = powerHazards(p, q);
    const moderate = () => {
      const known = constant(b);
      if (typeof known === 'number' && Math.abs(known) >= 1) {
        const most = Math.exp(MAX_LOG / Math.abs(known));
        return x.and(x.ge(size(a, p), x.float(1 / most)), x.le(size(a, p), x.float(most)));
      }
      const logSize = x.abs(x.ln(unlessZero(size(a, p), p)));
      return x.le(size(b, q), x.div(MAX_LOG, x.greatest(logSize, 1e-300)));
    };
    const base = only(
      a,
      zero && x.or(x.ne(a, 0), x.ge(b, 0)),
      negative && (b.kind === 'literal' ? x.ge(a, 0) : x.or(x.ge(a, 0), x.eq(b, x.floor(b)))),
      extreme && anyOf(mayBe(p, 0) && x.eq(a, 0), moderate()),
    );
    return bare(power, 'float', [base, b]);
  },
});

export const pi = defined({ name: 'pi', signatures: alike(['float'], 0), define: () => x.float(Math.PI) });
export const degrees = defined({
  name: 'degrees',
  signatures: unary,
  define: ({ args: [a] }) => x.div(a, Math.PI / 180),
});
export const radians = defined({
  name: 'radians',
  signatures: unary,
  define: ({ args: [a] }) => x.mul(a, Math.PI / 180),
});

/** No double is so near a multiple of π/2, other than 0, that its sine or cosine is below this. */
const WAVE_GAP = 1e-30;

/** A wave that turns at `turn` + kπ. */
function wave(name: string, apply: (n: number) => number, turn: number, gap: (argument: number) => number) {
  const over = ([low, high]: Interval): Intervals => {
    if (high - low > 7 || Math.max(-low, high) > 1e6) return [[-1, 1]];
    const first = Math.floor((low - turn) / Math.PI) - 1;
    const pieces = [0, 1, 2, 3, 4].map((i) => [
      [turn + (first + i) * Math.PI, turn + (first + i + 1) * Math.PI] as const,
    ]);
    return intersect(imageOf({ pieces, apply }, [[[low, high]]]), [[-1, 1]]);
  };
  return primitive({
    name,
    signatures: unary,
    range: ([a]) => numeric('float', intervalsOf(a).flatMap(over), { nullable: a.nullable, gap: gap(gapOf(a)) }),
  });
}

const oddGap = (gap: number) => Math.min(gap / 2, WAVE_GAP);

export const sin = wave('sin', Math.sin, Math.PI / 2, oddGap);
export const cos = wave('cos', Math.cos, 0, () => WAVE_GAP);

export const tan = primitive({
  name: 'tan',
  signatures: unary,
  range: ([a]) =>
    numeric(
      'float',
      within(a, -1.57, 1.57) ? imageOf({ pieces: [[REALS]], apply: Math.tan }, [intervalsOf(a)]) : [REALS],
      {
        nullable: a.nullable,
        gap: oddGap(gapOf(a)),
      },
    ),
});

export const cot = defined({ name: 'cot', signatures: unary, define: ({ args: [a] }) => x.div(1, x.call(tan, [a])) });

export const atan2: FunctionDef = primitive({
  name: 'atan2',
  signatures: binary,
  range([y, across]) {
    const most = (extent(across)[0] >= 0 ? Math.PI / 2 : Math.PI) + 1e-15;
    return numeric('float', [[extent(y)[0] >= 0 ? 0 : -most, most]], { nullable: anyNull([y, across]) });
  },
  guard: ({ args: [a, b] }, [p, q]) => bare(atan2, 'float', [unsignedZero(a, p), unsignedZero(b, q)]),
});

/** Below this, sinh x and tanh x are nearer to x than differences of exponentials come. */
const SMALL = 1e-5;

export const sinh = defined({
  name: 'sinh',
  signatures: unary,
  define: ({ args: [a] }) => x.when(x.lt(x.abs(a), SMALL), a, x.div(x.sub(x.exp(a), x.exp(x.neg(a))), 2)),
});

export const cosh = defined({
  name: 'cosh',
  signatures: unary,
  define: ({ args: [a] }) => x.div(x.add(x.exp(a), x.exp(x.neg(a))), 2),
});

export const tanh = defined({
  name: 'tanh',
  signatures: unary,
  define: ({ args: [a] }) =>
    x.when(x.lt(x.abs(a), SMALL), a, x.sub(1, x.div(2, x.add(x.exp(x.mul(x.clamp(a, -20, 20), 2)), 1)))),
});
