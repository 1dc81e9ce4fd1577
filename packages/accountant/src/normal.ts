import { check } from './check.ts';

// The standard normal: density φ, distribution Φ and upper tail Q = 1 − Φ. Tails go through Mills' ratio R = Q/φ,
// which stays near 1/x long after Q itself has underflowed.

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

export const logDensity = (x: number): number => -0.5 * x * x - LOG_ROOT_TWO_PI;

/** Φ(x) − ½ for |x| ≤ 1, by the series φ(x)(x + x³/3 + x⁵/15 + …). */
export function centralMass(x: number): number {
  let sum = 0;
  for (let n = 1, term = x; sum + term !== sum; n += 2, term *= (x * x) / n) sum += term;
  return sum * Math.exp(logDensity(x));
}

/** 1/R(x) − x for x ≥ 1, by Laplace's continued fraction, whose error at depth n is about exp(−2x√n). */
function fractionTail(x: number): number {
  let tail = 0;
  for (let n = Math.ceil(400 / (x * x)) + 24; n >= 1; n--) tail = n / (x + tail);
  return tail;
}

/** R(x) for x ≥ −1. */
export function mills(x: number): number {
  return x < 1 ? (0.5 - centralMass(x)) / Math.exp(logDensity(x)) : 1 / (x + fractionTail(x));
}

/** −R′(x) = 1 − xR(x) for x ≥ −1, without the cancellation at large x. */
export function millsDecline(x: number): number {
  return x < 1 ? 1 - x * mills(x) : fractionTail(x) * mills(x);
}

/** ln Q(x) for x ≥ −1. */
export function logUpperTail(x: number): number {
  return logDensity(x) + Math.log(mills(x));
}

/** Φ(x). */
export function normalCdf(x: number): number {
  check(!Number.isNaN(x), 'x', x, 'a number');
  if (Math.abs(x) < 1) return 0.5 + centralMass(x);
  const tail = Math.exp(logDensity(x)) * mills(Math.abs(x));
  return x < 0 ? tail : 1 - tail;
}

/** Φ⁻¹(1 − p), accurate also where 1 − p would round to 1. */
export function normalUpperQuantile(p: number): number {
  check(p >= 0 && p <= 1, 'p', p, 'from 0 to 1');
  if (p > 0.5) return -normalUpperQuantile(1 - p);
  if (p === 0.5) return 0;
  if (p === 0) return Infinity;
  // ln Q is concave, so Newton's method descends to the root from any start above it.
  const target = Math.log(p);
  for (let x = Math.sqrt(-2 * target); ; ) {
    const step = (target - logUpperTail(x)) * mills(x);
    x -= step;
    if (step < 1e-10) return x;
  }
}
