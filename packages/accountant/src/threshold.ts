import { check, checkDelta, checkPositive } from './check.ts';
import { normalUpperQuantile } from './normal.ts';

export interface ThresholdOptions {
  readonly family: 'gaussian' | 'laplace';
  /** σ for Gaussian noise, b for Laplace noise. */
  readonly scale: number;
  readonly delta: number;
  /** The most groups that one unit keeps. */
  readonly maxGroups: number;
  /** A unit with t groups gives each 1/√max(t, minDivisor) under Gaussian noise, and 1/max(t, minDivisor) otherwise. */
  readonly minDivisor?: number | undefined;
}

/** The level τ that any of the groups held by one unit alone passes with probability at most δ, rounded up. */
export function threshold({ family, scale, delta, maxGroups, minDivisor = 1 }: ThresholdOptions): number {
  check(family === 'gaussian' || family === 'laplace', 'family', family, 'gaussian or laplace');
  checkPositive('scale', scale);
  checkPositive('delta', delta);
  checkDelta(delta);
  check(Number.isSafeInteger(maxGroups) && maxGroups >= 1, 'maxGroups', maxGroups, 'a whole number, at least 1');
  check(Number.isFinite(minDivisor) && minDivisor >= 1, 'minDivisor', minDivisor, 'finite and at least 1');

  const weight = (t: number) => Math.max(t, minDivisor) ** (family === 'gaussian' ? -0.5 : -1);
  const quantile = family === 'gaussian' ? normalUpperQuantile : laplaceUpperQuantile;
  const noise = (t: number) => scale * quantile(-Math.expm1(Math.log1p(-delta) / t));

  // Below minDivisor the weight is constant, so the maximum is not there.
  const start = Math.min(Math.floor(minDivisor), maxGroups);
  let tau = weight(start) + noise(start);

  // Weight falls with t and noise rises, so weight(first) + noise(last) bounds a stretch, and most are skipped whole.
  const search = (first: number, last: number, noiseAtLast: number): void => {
    tau = Math.max(tau, weight(last) + noiseAtLast);
    if (weight(first) + noiseAtLast <= tau) return;
    const middle = first + Math.floor((last - first) / 2);
    search(middle + 1, last, noiseAtLast);
    search(first, middle, noise(middle));
  };
  search(start, maxGroups, noise(maxGroups));
  return tau + (Math.abs(tau) + scale) * 1e-13;
}

function laplaceUpperQuantile(p: number): number {
  return p <= 0.5 ? -Math.log(2 * p) : Math.log(2 * (1 - p));
}
