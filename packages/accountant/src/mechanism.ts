import { checkDelta, checkNonNegative } from './check.ts';

/** One step of a query that spends budget. */
export type Mechanism =
  /** Gaussian noise, where μ is the ℓ2 sensitivity over σ. */
  | { readonly kind: 'gaussian'; readonly mu: number }
  /** Laplace noise, where ε is the ℓ1 sensitivity over the scale. */
  | { readonly kind: 'laplace'; readonly epsilon: number }
  /** Any pure ε-DP step. */
  | { readonly kind: 'exponential'; readonly epsilon: number }
  /** The chance that a threshold shows a key that only one unit has. Its noise is a step of its own. */
  | { readonly kind: 'threshold'; readonly delta: number };

export interface Tally {
  /** The Gaussian steps composed, μ² = Σμᵢ². */
  readonly mu: number;
  readonly pure: readonly Extract<Mechanism, { epsilon: number }>[];
  /** Σε of the pure steps. */
  readonly epsilon: number;
  /** Σδ of the thresholds. */
  readonly delta: number;
}

/** Validates the steps and adds up each kind. */
export function tally(mechanisms: readonly Mechanism[]): Tally {
  const pure: Tally['pure'][number][] = [];
  let [mu, epsilon, delta] = [0, 0, 0];
  for (const step of mechanisms) {
    switch (step.kind) {
      case 'gaussian':
        checkNonNegative('mu', step.mu);
        mu = Math.hypot(mu, step.mu);
        break;
      case 'laplace':
      case 'exponential':
        checkNonNegative('epsilon', step.epsilon);
        epsilon += step.epsilon;
        pure.push(step);
        break;
      case 'threshold':
        checkDelta(step.delta);
        delta += step.delta;
        break;
      default:
        throw new RangeError(`unknown mechanism ${JSON.stringify(step satisfies never)}`);
    }
  }
  return { mu, pure, epsilon, delta };
}
