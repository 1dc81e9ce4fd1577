import { gaussianMu, type Mechanism, pureEpsilonForMu } from '@hushql/accountant';
import { bug, HushqlError } from '@hushql/core';
import type { Demand, Family } from './budget.ts';
import type { Settings } from './rule.ts';

export interface Share {
  readonly family: Family;
  readonly fraction: number;
  readonly scale: number;
  readonly epsilon: number;
  readonly delta: number;
  readonly cost: Exclude<Mechanism, { kind: 'threshold' }>;
}

/** The part of δ that thresholds get when Gaussian noise needs the rest. */
const THRESHOLD_DELTA = 0.5;

/** Divides the query's budget among its demands, under the family of noise that should err least. */
export function shareBudget(demands: readonly Demand[], settings: Settings): Map<Demand, Share> {
  for (const { weight, purpose } of demands) {
    if (!(weight > 0 && Number.isFinite(weight))) throw bug(`the demand for ${purpose} has the weight ${weight}`);
  }
  const threshold = demands.find((demand) => demand.kind === 'threshold');
  if (threshold && settings.delta === 0) {
    throw new HushqlError({
      code: 'private-keys-need-delta',
      message: `with δ = 0 no group can be shown for ${threshold.purpose}: that a key occurs at all could expose one person`,
      hint: "list the keys with WHERE … IN (…), have the owner declare the column's `values` or `range`, or allow δ above 0",
    });
  }
  if (demands.length === 0) return new Map();
  if (demands.every(({ kind }) => kind === 'selection')) return shares(demands, settings, 'laplace');
  if (settings.noise !== 'auto') return shares(demands, settings, settings.noise);
  const laplace = shares(demands, settings, 'laplace');
  if (settings.delta === 0) return laplace;
  const gaussian = shares(demands, settings, 'gaussian');
  return predictedError(gaussian) < predictedError(laplace) ? gaussian : laplace;
}

export function deviationOf(family: Family, scale: number): number {
  return family === 'laplace' ? Math.SQRT2 * scale : scale;
}

function shares(demands: readonly Demand[], { epsilon, delta }: Settings, family: Family): Map<Demand, Share> {
  const total = demands.reduce((sum, demand) => sum + demand.weight, 0);
  const thresholds = demands.filter((demand) => demand.kind === 'threshold').length;
  const forThresholds = thresholds === 0 ? 0 : delta * (family === 'gaussian' ? THRESHOLD_DELTA : 1);
  const wholeMu = family === 'gaussian' ? gaussianMu(epsilon, delta - forThresholds) : 0;
  const share = (demand: Demand): Share => {
    const fraction = demand.weight / total;
    const common = { family, fraction, delta: demand.kind === 'threshold' ? forThresholds / thresholds : 0 };
    const mu = wholeMu * Math.sqrt(fraction);
    const pure = family === 'laplace' ? epsilon * fraction : pureEpsilonForMu(mu);
    if (demand.kind === 'selection') {
      return { ...common, scale: 1 / pure, epsilon: pure, cost: { kind: 'exponential', epsilon: pure } };
    }
    return family === 'laplace'
      ? { ...common, scale: 1 / pure, epsilon: pure, cost: { kind: 'laplace', epsilon: pure } }
      : { ...common, scale: 1 / mu, epsilon: pure, cost: { kind: 'gaussian', mu } };
  };
  return new Map(demands.map((demand) => [demand, share(demand)]));
}

/** The logarithm of the mechanisms' weighted geometric mean error. */
function predictedError(all: ReadonlyMap<Demand, Share>): number {
  let sum = 0;
  for (const [{ kind, parts = 1, spread = 1 }, { family, fraction, scale }] of all) {
    const widened = kind === 'selection' ? 1 : family === 'laplace' ? parts * spread : Math.sqrt(parts);
    // A threshold sits far out in the noise's tail: about 14 b, against 5 σ.
    const typical = kind === 'noise' ? deviationOf(family, scale) : scale;
    const tail = kind === 'threshold' && family === 'laplace' ? 2.8 : 1;
    sum += fraction * Math.log(typical * widened * tail);
  }
  return sum;
}
