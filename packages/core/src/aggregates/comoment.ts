import type { Interval } from '@hushql/intervals';
import * as agg from '../build/agg.ts';
import * as x from '../build/x.ts';
import type { Group } from '../catalogue.ts';
import { magnitudeOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent } from '../ranges/numbers.ts';
import { fixedPointSum, LIMB_BITS, MAX_TOP, topOf } from './fixed-point.ts';

/** Holds a float within bounds that rounding could take it past. */
export function clampedTo(value: Expr, [low, high]: Interval): Expr {
  const bound = (end: number) => x.literal(Math.abs(end) < Number.MAX_VALUE ? end : null, 'float');
  return Number.isFinite(low) || Number.isFinite(high) ? x.clamp(value, bound(low), bound(high)) : value;
}

/**
 * The value less the point of its range that is nearest to 0. The middle would do harm where a range is loose:
 * single digits in [0, 10⁹] would lose their variance to rounding.
 */
function centred(value: Expr, group: Group): Expr {
  const domain = group.domainOf(value);
  const [low, high] = extent(domain);
  const centre = low > high ? 0 : Math.min(Math.max(0, low), high);
  const float = x.cast(value, 'float');
  const moved = centre === 0 ? float : x.sub(float, x.float(centre));
  return magnitudeOf(domain) > 2 ** MAX_TOP ? x.clamp(moved, -(2 ** MAX_TOP), 2 ** MAX_TOP) : moved;
}

/** Finer than `sum`, since these totals are about to cancel. A product that underflows adds nothing. */
function fineSum(value: Expr, group: Group): Expr {
  const top = topOf(group.domainOf(value), 2 * MAX_TOP);
  const limbs = Math.max(2, Math.ceil((top + 48) / LIMB_BITS));
  return x.coalesce(fixedPointSum(value, top, top - limbs * LIMB_BITS, group), 0);
}

/** For values that are NULL together: how many pairs there are, and Σ(a − ā)(b − b̄), NULL for none. */
export function comoment(a: Expr, b: Expr, group: Group): { readonly count: Expr; readonly moment: Expr } {
  const p = centred(a, group);
  const q = a === b ? p : centred(b, group);
  const count = group.aggregate(agg.count(a));
  const first = fineSum(p, group);
  const product = x.mul(first, a === b ? first : fineSum(q, group));
  const moment = x.sub(fineSum(x.mul(p, q), group), x.div(product, count));
  return { count, moment: a === b ? x.clamp(moment, 0, null) : moment };
}
