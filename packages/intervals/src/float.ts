const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** The smallest double above `x`. */
export function nextUp(x: number): number {
  if (Number.isNaN(x) || x === Infinity) return x;
  if (x === 0) return Number.MIN_VALUE;
  double[0] = x;
  bits[0] = (bits[0] as bigint) + (x > 0 ? 1n : -1n);
  return double[0];
}

/** The largest double below `x`. */
export function nextDown(x: number): number {
  return -nextUp(-x);
}

const ULPS = 4;

/**
 * An upper bound on what another maths library gives where ours gives `x`. Libraries agree on the sign, so the bound
 * never crosses zero, and `exp` stays non-negative.
 */
export function widenUp(x: number): number {
  let bound = x;
  for (let i = 0; i < ULPS && !Object.is(bound, -0); i++) bound = nextUp(bound);
  return bound;
}

export function widenDown(x: number): number {
  return -widenUp(-x);
}
