import { DEFAULT_K } from '@hushql/intervals';
import * as x from '../build/x.ts';
import { type Domain, gapOf, isWhole } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { intervalsOf, numeric, rising, spread } from '../ranges/numbers.ts';
import { type Args, alike, constant, DOUBLES, defined, primitive, type Shape, takes } from './entry.ts';
import { awayFromZero, halfToEven, NUDGE, NUDGE_LIMIT, snap as snapNumber } from './whole.ts';

const wholeRange =
  (f: (n: number) => number) =>
  ([a]: Args<Domain>, { type }: Shape): Domain => {
    const traits = { nullable: a.nullable, whole: true };
    return numeric(type, spread(numeric(type, rising(intervalsOf(a), f), traits), type, DEFAULT_K), traits);
  };

const signatures = alike(DOUBLES, 1);

export const floor = primitive({ name: 'floor', signatures, range: wholeRange(Math.floor) });
export const ceil = primitive({ name: 'ceil', aliases: ['ceiling'], signatures, range: wholeRange(Math.ceil) });

// The next three are total without guards, since the guard of a cast uses them.

export const whole_part = defined({
  name: 'whole_part',
  internal: true,
  signatures,
  range: wholeRange(Math.trunc),
  define: ({ args: [a] }) => x.when(x.lt(a, 0), x.ceil(a), x.floor(a)),
});

export const round_even = defined({
  name: 'round_even',
  internal: true,
  signatures,
  range: wholeRange(halfToEven),
  define({ args: [a] }) {
    const below = x.floor(a);
    const [rest, above] = [x.sub(a, below), x.add(below, 1)];
    return x.cases(
      [
        [x.gt(rest, 0.5), above],
        [x.eq(rest, 0.5), x.mul(x.floor(x.div(above, 2)), 2)],
      ],
      below,
    );
  },
});

export const round_away = defined({
  name: 'round_away',
  internal: true,
  signatures,
  range: wholeRange(awayFromZero),
  define({ args: [a] }) {
    const below = x.floor(x.abs(a));
    const size = x.when(x.ge(x.sub(x.abs(a), below), x.sub(0.5, tolerance(x.add(below, 1)))), x.add(below, 1), below);
    return x.when(x.lt(a, 0), x.neg(size), size);
  },
});

function tolerance(whole: Expr): Expr {
  return x.mul(x.least(whole, NUDGE_LIMIT), NUDGE);
}

export const snap = defined({
  name: 'snap',
  internal: true,
  signatures,
  range: ([a], { type }) =>
    numeric(type, rising(intervalsOf(a), snapNumber), {
      nullable: a.nullable,
      gap: Math.min(gapOf(a), 1),
      whole: isWhole(a),
    }),
  define({ args: [a] }) {
    const nearest = x.call(round_even, [a]);
    return x.when(x.le(x.abs(x.sub(a, nearest)), tolerance(x.abs(nearest))), nearest, a);
  },
});

const MAX_DIGITS = 300;

function toDigits(value: Expr, digits: Expr, toWhole: (scaled: Expr) => Expr): Expr {
  const known = constant(digits);
  if (known === null) return x.literal(null, value.type);
  const scale =
    known === undefined
      ? x.cast(x.power(10, x.abs(x.clamp(digits, -MAX_DIGITS, MAX_DIGITS))), value.type)
      : x.literal(Number(`1e${Math.min(Math.abs(Number(known)), MAX_DIGITS)}`), value.type);
  // From 2⁵² on a double has no fraction left to round.
  const limit = known === undefined ? x.div(2 ** 52, scale) : x.literal(2 ** 52 / Number(constant(scale)), value.type);
  const fine = x.when(x.lt(x.abs(value), limit), x.div(toWhole(x.mul(value, scale)), scale), value);
  const coarse = x.mul(toWhole(x.div(x.call(whole_part, [value]), scale)), scale);
  if (known !== undefined) return Number(known) >= 0 ? fine : coarse;
  return x.cases([
    [x.ge(digits, 0), fine],
    [x.lt(digits, 0), coarse],
  ]);
}

const withDigits = [...signatures, ...DOUBLES.map((type) => takes([type, 'integer'], type))];

export const round = defined({
  name: 'round',
  signatures: withDigits,
  define: ({ args: [a, digits], type }) =>
    digits
      ? toDigits(a, digits, (scaled) => x.call(round_away, [scaled]))
      : x.call(type === 'float' ? round_even : round_away, [a]),
});

export const trunc = defined({
  name: 'trunc',
  signatures: withDigits,
  define: ({ args: [a, digits] }) =>
    digits ? toDigits(a, digits, (scaled) => x.call(whole_part, [x.call(snap, [scaled])])) : x.call(whole_part, [a]),
});
