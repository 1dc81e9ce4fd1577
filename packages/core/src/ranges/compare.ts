import { type Intervals, intersect, intervals, nextDown, nextUp } from '@hushql/intervals';
import { type Domain, discrete, hasValues, intersectDomains, isWhole, withNull } from '../domain.ts';
import type { ScalarType } from '../types.ts';
import { compareDiscrete } from '../values.ts';
import { extent, inward } from './numbers.ts';

export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

export const NEGATED = { eq: 'ne', ne: 'eq', lt: 'ge', le: 'gt', gt: 'le', ge: 'lt' } as const;
export const FLIPPED = { eq: 'eq', ne: 'ne', lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' } as const;

export function nothingLike(domain: Domain): Domain {
  return domain.kind === 'ordered' ? { ...domain, intervals: [], nullable: false } : discrete([], false);
}

/** The values of `a` for which the comparison with some value of `b` is TRUE. */
export function satisfying(a: Domain, comparison: Comparison, b: Domain, type: ScalarType): Domain {
  if (!hasValues(b)) return nothingLike(a);
  if (comparison === 'eq') return withNull(intersectDomains(a, b), false);
  if (comparison === 'ne') return without(a, [b], type);
  const upward = comparison === 'gt' || comparison === 'ge';
  const strict = comparison === 'lt' || comparison === 'gt';
  if (a.kind === 'discrete') {
    if (!a.values || b.kind !== 'discrete' || !b.values) return withNull(a, false);
    const beyond = (p: string | boolean, q: string | boolean) => compareDiscrete(p, q) * (upward ? 1 : -1);
    const bound = b.values.reduce((p, q) => (beyond(p, q) < 0 ? p : q));
    return discrete(
      a.values.filter((value) => beyond(value, bound) >= (strict ? 1 : 0)),
      false,
    );
  }
  const [low, high] = extent(b);
  if (upward) return restrict(a, [[strict ? above(low, type) : low, Infinity]], type);
  return restrict(a, [[-Infinity, strict ? -above(-high, type) : high]], type);
}

/** Whether the comparison can be TRUE. Unless it is an equality, the ends of `a` decide, however many intervals lie between. */
export function canSatisfy(a: Domain, comparison: Comparison, b: Domain, type: ScalarType): boolean {
  const ends =
    comparison !== 'eq' && a.kind === 'ordered' && a.intervals.length > 2 ? { ...a, intervals: [extent(a)] } : a;
  return hasValues(satisfying(ends, comparison, b, type));
}

/** The values of `a` that differ from each of `others`. Only one that has a single value rules anything out. */
export function without(a: Domain, others: readonly Domain[], type: ScalarType): Domain {
  if (a.kind === 'discrete') {
    const out = new Set(others.flatMap((b) => (b.kind === 'discrete' && b.values?.length === 1 ? b.values : [])));
    return discrete(
      a.values?.filter((value) => !out.has(value)),
      false,
    );
  }
  const holes = others.map(extent).flatMap(([low, high]) => (low === high ? [low] : []));
  holes.sort((p, q) => p - q);
  const between = [-Infinity, ...holes].map(
    (hole, i) => [above(hole, type), -above(-(holes[i] ?? Infinity), type)] as const,
  );
  return restrict(a, intervals(between, Infinity), type);
}

function restrict(a: Domain & { kind: 'ordered' }, allowed: Intervals, type: ScalarType): Domain {
  const common = intersect(a.intervals, allowed);
  return { ...a, intervals: isWhole(a, type) ? inward(common) : common, nullable: false };
}

/** A lower bound on the values of the type that are above `x`. */
function above(x: number, type: ScalarType): number {
  if (!Number.isFinite(x)) return x;
  if (type === 'timestamp') return Number.isInteger(x) ? Math.max(x, nextDown(x + 1e-6)) : x;
  if (type === 'integer' || type === 'date') return Math.abs(x) <= Number.MAX_SAFE_INTEGER ? Math.floor(x) + 1 : x;
  return nextUp(x);
}

export function truth(mayBeTrue: boolean, mayBeFalse: boolean, nullable: boolean): Domain {
  return discrete([...(mayBeFalse ? [false] : []), ...(mayBeTrue ? [true] : [])], nullable);
}

export function allows(domain: Domain, value: boolean): boolean {
  return domain.kind === 'discrete' && (domain.values?.includes(value) ?? true);
}
