import * as agg from '../build/agg.ts';
import * as x from '../build/x.ts';
import { type Domain, gapOf, hasValues, isWhole, magnitudeOf } from '../domain.ts';
import { bug } from '../errors.ts';
import type { Expr } from '../expr.ts';
import { alike, constant, NUMBERS, takes } from '../functions/entry.ts';
import { extent, numeric, type Traits } from '../ranges/numbers.ts';
import type { ScalarType } from '../types.ts';
import { clampedTo } from './comoment.ts';
import { aggregate } from './entry.ts';
import { fixedPointSum, LIMB_BITS, MAX_TOP, MIN_TOP, plainSum, topOf } from './fixed-point.ts';

/** A total keeps the sign of its terms. The factor 2 covers rounding. */
function totals(type: ScalarType, terms: Domain, largest: number, maxRows: number, traits: Traits): Domain {
  const [low, high] = extent(terms);
  const most = 2 * maxRows * Math.min(magnitudeOf(terms), largest);
  return numeric(type, hasValues(terms) ? [[low < 0 ? -most : 0, high > 0 ? most : 0]] : [], traits);
}

/** It would take 2⁴⁸ rows of terms this small to overflow. */
const SMALL_TERM = 2 ** 15;

export const sum = aggregate({
  name: 'sum',
  signatures: alike(NUMBERS, 1),
  range: ([a], { type }, mayBeEmpty, maxRows = Infinity) =>
    totals(type, a, 2 ** MAX_TOP, maxRows, {
      nullable: mayBeEmpty || a.nullable || (type === 'integer' && magnitudeOf(a) > SMALL_TERM),
      gap: type === 'integer' ? 1 : Math.max(Math.min(gapOf(a), 1) * 2 ** -53, 2 ** (MIN_TOP - LIMB_BITS)),
      whole: isWhole(a),
    }),
  define: ({ args: [a], type }, group) => (type === 'integer' ? undefined : x.cast(plainSum(a, group), type)),
});

/** The exact total of integers, rounded once to a float. */
export const wide_sum = aggregate({
  name: 'wide_sum',
  internal: true,
  signatures: [takes(['integer'], 'float')],
  range: ([a], _, mayBeEmpty, maxRows = Infinity) =>
    totals('float', a, 2 ** 63, maxRows, { nullable: mayBeEmpty || a.nullable, whole: true }),
});

/** The exponent of the largest power of two that is not above the resolution. */
function bottomOf(resolution: Expr): number {
  const value = Number(constant(resolution));
  const guess = Math.floor(Math.log2(value));
  return Math.min(Math.max(2 ** guess > value ? guess - 1 : guess, -1000), 900);
}

/** A range wider than this many limbs is as good as unknown, and terms saturate there. */
const MAX_LIMBS = 4;
const highestTop = (bottom: number) => Math.min(bottom + MAX_LIMBS * LIMB_BITS, 950);

export const total = aggregate({
  name: 'total',
  internal: true,
  signatures: [takes(['integer', 'float'], 'float'), takes(['float', 'float'], 'float')],
  check([, resolution]) {
    if (!(Number(constant(resolution)) > 0)) throw bug('the resolution of a total must be a positive constant');
  },
  range([a], { args: [value, resolution] }, mayBeEmpty, maxRows = Infinity) {
    const bottom = value.type === 'integer' ? 0 : bottomOf(resolution);
    const traits = { nullable: mayBeEmpty || a.nullable, gap: 2 ** bottom, whole: bottom >= 0 || isWhole(a) };
    return totals('float', a, 2 ** highestTop(bottom), maxRows, traits);
  },
  define({ args: [a, resolution] }, group) {
    const bottom = bottomOf(resolution);
    return fixedPointSum(a, topOf(group.domainOf(a), highestTop(bottom)), bottom, group);
  },
});

export const avg = aggregate({
  name: 'avg',
  aliases: ['mean'],
  signatures: [takes(['integer'], 'decimal'), ...alike(['decimal', 'float'], 1)],
  range: ([a], { type }, mayBeEmpty) => numeric(type, [extent(a)], { nullable: mayBeEmpty || a.nullable }),
  define({ args: [a], type }, group) {
    const mean = x.div(plainSum(a, group), group.aggregate(agg.count(a)));
    return x.cast(clampedTo(mean, extent(group.domainOf(a))), type);
  },
});
