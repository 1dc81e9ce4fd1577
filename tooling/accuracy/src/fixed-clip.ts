import { gaussianMu, normalUpperQuantile } from '@hushql/accountant';
import { mean, median } from '@hushql/bench';
import { relativeError } from './error.ts';
import { uniforms } from './ratio.ts';

/** One unit's sum in each group. */
export type Contribution = readonly number[];

const DRAWS = 2001;
const CLIPS_PER_DOUBLING = 8;

/**
 * The clip with the least median error, found with full sight of the data and at no cost to the budget.
 * It tries Laplace noise with the ℓ1 norm and Gaussian noise with the ℓ2 norm, and shares no code with the rules.
 */
export function bestFixedClip(units: readonly Contribution[], epsilon: number, delta: number) {
  const plain = totals(units, () => 1);
  const uniform = uniforms(0);
  const families = [
    { power: 1, draw: () => Math.log(uniform() / uniform()) / epsilon },
    {
      power: 2,
      draw: (
        (mu) => () =>
          normalUpperQuantile(uniform()) / mu
      )(gaussianMu(epsilon, delta)),
    },
  ];
  const tries = families.flatMap(({ power, draw }) => {
    const noise = Array.from({ length: DRAWS }, () => plain.map(draw));
    const norms = units.map((sums) => sums.reduce((norm, sum) => norm + Math.abs(sum) ** power, 0) ** (1 / power));
    return clipsFor(norms).map((clip) => {
      const clipped = totals(units, (i) => Math.min(1, clip / (norms[i] || clip)));
      const errorWith = (draws: readonly number[]) =>
        mean(plain.map((sum, group) => relativeError((clipped[group] ?? 0) + clip * (draws[group] ?? 0), sum)));
      return { clip, error: median(noise.map(errorWith)) };
    });
  });
  return tries.reduce((best, each) => (each.error < best.error ? each : best));
}

function totals(units: readonly Contribution[], weightOf: (unit: number) => number): number[] {
  const groups = units[0] ?? [];
  return groups.map((_, group) => units.reduce((total, sums, i) => total + (sums[group] ?? 0) * weightOf(i), 0));
}

/** From the greatest norm down to the median one. */
function clipsFor(norms: readonly number[]): number[] {
  const greatest = norms.reduce((a, b) => Math.max(a, b));
  const doublings = Math.log2(greatest / median(norms.filter((norm) => norm > 0)));
  return Array.from(
    { length: 1 + doublings * CLIPS_PER_DOUBLING },
    (_, i) => greatest * 2 ** (-i / CLIPS_PER_DOUBLING),
  );
}
