import type { ExplainedMechanism } from 'hushql';
import { significant } from '../format.ts';

/** What a mechanism is, and its own part of the cost. */
export function costOf(mechanism: ExplainedMechanism): string {
  switch (mechanism.kind) {
    case 'gaussian':
      return `Gaussian noise, μ = ${significant(mechanism.mu)}`;
    case 'laplace':
      return `Laplace noise, ε = ${significant(mechanism.epsilon)}`;
    case 'exponential':
      return `Noisy choice, ε = ${significant(mechanism.epsilon)}`;
    case 'threshold':
      return `Threshold, δ = ${significant(mechanism.delta)}`;
  }
}

/** What the analyst will see of it. */
export function effectOf({ kind, threshold, clip, margin, marginPerClip }: ExplainedMechanism): string | undefined {
  if (kind === 'threshold') {
    return threshold ? `A group needs about ${significant(Math.ceil(threshold))} people to be shown.` : undefined;
  }
  if (typeof clip === 'number' && typeof margin === 'number') {
    return `One person adds at most ${significant(clip)} to a sum, and 95% of its noise is within ± ${significant(margin)}.`;
  }
  if (marginPerClip === undefined) return undefined;
  return `The query finds the most that one person may add, and 95% of the noise is within ± ${significant(marginPerClip)} times that.`;
}
