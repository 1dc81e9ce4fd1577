import * as agg from '../build/agg.ts';
import * as x from '../build/x.ts';
import type { Group } from '../catalogue.ts';
import { type Domain, isWhole, magnitudeOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent } from '../ranges/numbers.ts';
import * as aggregates from './all.ts';

// Float addition depends on order: 1e30 - 1e30 + 1 is 1 or 0. The order in which an engine meets one person's rows
// can depend on other people's, so each term is cut into integer limbs, which are summed exactly.

export const LIMB_BITS = 62;
/** Terms of a sum saturate at 2¹⁰⁰. */
export const MAX_TOP = 100;
export const MIN_TOP = -900;

/** The least `top` within limits for which no value is past 2^top. */
export function topOf(domain: Domain, limit = MAX_TOP): number {
  const magnitude = magnitudeOf(domain);
  const guess = Math.ceil(Math.log2(magnitude));
  return Math.min(Math.max(2 ** guess < magnitude ? guess + 1 : guess, MIN_TOP), limit);
}

/** The sum, as a float, of terms that are held within ±2^top and cut toward zero to multiples of 2^bottom. */
export function fixedPointSum(value: Expr, top: number, bottom: number, group: Group): Expr {
  const wideSum = (limb: Expr) => group.aggregate(agg.call(aggregates.wide_sum, [limb]));
  if (value.type === 'integer') return wideSum(value);

  const domain = group.domainOf(value);
  const whole = isWhole(domain);
  const lowest = whole ? Math.max(bottom, 0) : bottom;
  const signed = extent(domain)[0] < 0;
  const cut = signed ? x.trunc : x.floor;
  const term = x.clamp(x.cast(value, 'float'), x.float(signed ? -(2 ** top) : 0), x.float(2 ** top));
  const scaled = (e: Expr, bits: number) => (bits === 0 ? e : x.mul(e, x.float(2 ** bits)));
  // Scaling down could underflow, unless the fraction goes first.
  const units = (bits: number) => cut(scaled(bits > 0 ? cut(term) : term, -bits));

  const count = Math.max(Math.ceil((top - lowest) / LIMB_BITS), 1);
  return Array.from({ length: count }, (_, i) => {
    const bits = lowest + (count - 1 - i) * LIMB_BITS;
    const limb = i === 0 ? units(bits) : x.sub(units(bits), scaled(units(bits + LIMB_BITS), LIMB_BITS));
    return scaled(wideSum(x.cast(limb, 'integer')), bits);
  }).reduce((high, low) => x.add(high, low));
}

/** What `sum` gives, as a float. */
export function plainSum(value: Expr, group: Group): Expr {
  const top = topOf(group.domainOf(value));
  const limbs = top <= 32 ? 1 : top <= 76 ? 2 : 3;
  return fixedPointSum(value, top, top - limbs * LIMB_BITS, group);
}
