import { boundsOf, type Call, type Domain, type Expr, fn, isWhole, type ScalarType, toOrdinal, x } from '@hushql/core';

/** Something cheaper that equals the call on operands in these enforced ranges, or `undefined`. */
type Simplification = (call: Call, domains: readonly Domain[]) => Expr | undefined;

const ofWholeNumber: Simplification = ({ args: [value] }, [domain]) => (domain && isWhole(domain) ? value : undefined);

/** By catalogue name. COALESCE always stays: clipping fails closed through it, whatever a range says of NULL. */
export const SIMPLIFICATIONS = new Map<string, Simplification>([
  ['not_distinct', (call, domains) => (domains.some((d) => d.nullable) ? undefined : { ...call, fn: fn.eq })],
  ['finite', ({ args: [value], type }, [domain]) => (reachOf(domain, type).every(Number.isFinite) ? value : undefined)],
  ['clamp', withoutIdleBounds],
  ['floor', ofWholeNumber],
  ['ceil', ofWholeNumber],
  ['whole_part', ofWholeNumber],
]);

function withoutIdleBounds(call: Call, [domain, lows, highs]: readonly Domain[]): Expr | undefined {
  const [value, low, high] = call.args as [Expr, Expr, Expr];
  const [least, most] = reachOf(domain, call.type);
  const none = x.literal(null, call.type);
  const kept = [
    Number.isFinite(least) && reachOf(lows, call.type)[1] <= least ? none : low,
    Number.isFinite(most) && most <= reachOf(highs, call.type)[0] ? none : high,
  ];
  if (kept.every((bound) => bound.kind === 'literal' && bound.value === null)) return value;
  return kept.includes(none) ? { ...call, args: [value, ...kept] } : undefined;
}

/** A stored value can be infinite, and its range then ends at the limit of the type. So such an end counts as open. */
function reachOf(domain: Domain | undefined, type: ScalarType): readonly [number, number] {
  const [low, high] = (domain && boundsOf(domain)) ?? [-Infinity, Infinity];
  const [least, most] = limitsOf(type);
  return [low <= least ? -Infinity : low, high >= most ? Infinity : high];
}

function limitsOf(type: ScalarType): readonly [number, number] {
  if (type === 'date' || type === 'timestamp') return [toOrdinal('0001-01-01', type), toOrdinal('9999-12-31', type)];
  return [-Number.MAX_VALUE, Number.MAX_VALUE];
}
