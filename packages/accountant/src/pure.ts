import { crossing } from './bisect.ts';
import { checkNonNegative } from './check.ts';
import { centralMass, logUpperTail } from './normal.ts';

// Every ε-DP step is μ-GDP for μ = 2Φ⁻¹(e^ε/(1 + e^ε)), and randomised response for no smaller μ.

/** The largest ε such that every ε-DP step is μ-GDP, rounded down far enough to survive `muForPureEpsilon`. */
export function pureEpsilonForMu(mu: number): number {
  checkNonNegative('mu', mu);
  return logOdds(mu / 2) * (1 - 1e-13);
}

/** The least μ such that every ε-DP step is μ-GDP, rounded up. */
export function muForPureEpsilon(epsilon: number): number {
  checkNonNegative('epsilon', epsilon);
  return epsilon === 0 ? 0 : crossing((mu) => logOdds(mu / 2) < epsilon).above * (1 + 1e-14);
}

/** ln(Φ(x)/Φ(−x)) for x ≥ 0. */
function logOdds(x: number): number {
  if (x < 1) return 2 * Math.atanh(2 * centralMass(x));
  const logTail = logUpperTail(x);
  return Math.log1p(-Math.exp(logTail)) - logTail;
}
