import { crossing } from './bisect.ts';
import { checkDelta, checkNonNegative, checkPositive } from './check.ts';
import { logDensity, mills, millsDecline, normalCdf } from './normal.ts';

/** The share by which μ is rounded down, to cover the rounding error in δ. */
export const MU_MARGIN = 1e-11;

/** The largest μ = sensitivity/σ at which Gaussian noise is (ε, δ)-differentially private, rounded down. */
export function gaussianMu(epsilon: number, delta: number): number {
  checkNonNegative('epsilon', epsilon);
  checkPositive('delta', delta);
  checkDelta(delta);
  const target = Math.log(delta);
  return crossing((mu) => logDelta(mu, epsilon) <= target).below * (1 - MU_MARGIN);
}

/** The least δ for which a μ-GDP mechanism is (ε, δ)-differentially private: Φ(μ/2 − ε/μ) − e^ε Φ(−μ/2 − ε/μ). */
export function gaussianDelta(mu: number, epsilon: number): number {
  checkNonNegative('mu', mu);
  checkNonNegative('epsilon', epsilon);
  return mu === 0 ? 0 : Math.exp(logDelta(mu, epsilon));
}

/** With a = ε/μ − μ/2 we have e^ε φ(a + μ) = φ(a), so δ = φ(a)(R(a) − R(a + μ)) and e^ε is never formed. */
function logDelta(mu: number, epsilon: number): number {
  const a = epsilon / mu - mu / 2;
  if (a < -1) return Math.log1p(-normalCdf(a) - Math.exp(logDensity(a)) * mills(a + mu));
  return logDensity(a) + Math.log(millsDrop(a, mu));
}

/** R(a) − R(a + h). For small h the two agree in most digits, so the slope is integrated instead (Gauss–Legendre). */
function millsDrop(a: number, h: number): number {
  if (h > 0.02 * Math.max(1, a)) return mills(a) - mills(a + h);
  const middle = a + h / 2;
  const offset = (h / 2) * Math.sqrt(3 / 5);
  return h * ((5 * millsDecline(middle - offset) + 8 * millsDecline(middle) + 5 * millsDecline(middle + offset)) / 18);
}
