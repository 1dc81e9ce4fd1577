import { geometricMean, median, quantile } from '@hushql/bench';

/** A ratio, and what it came to on each resampling of the runs. */
export interface Ratio {
  readonly value: number;
  readonly resampled: readonly number[];
}

const RESAMPLINGS = 1000;

/** Uniform numbers in (0, 1) that the seed decides, from the Lehmer generator with multiplier 48271. */
export function uniforms(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1 + (Math.abs(Math.imul(seed + 1, 0x9e3779b1)) % (modulus - 1));
  return () => {
    state = (state * 48271) % modulus;
    return state / modulus;
  };
}

/** The median of `errors` over the least median among the `rivals`, with a bootstrap that picks the best anew each time. */
export function ratioToBest(errors: readonly number[], rivals: readonly (readonly number[])[], seed: number): Ratio {
  const uniform = uniforms(seed);
  const redrawn = (runs: readonly number[]) => median(runs.map(() => runs[Math.floor(uniform() * runs.length)] ?? 0));
  const ratioBy = (middle: typeof median) => {
    const [own, best] = [middle(errors), Math.min(...rivals.map((runs) => middle(runs)))];
    return own === best ? 1 : own / best;
  };
  return { value: ratioBy(median), resampled: Array.from({ length: RESAMPLINGS }, () => ratioBy(redrawn)) };
}

export function meanRatio(ratios: readonly Ratio[]): Ratio {
  const at = (i: number) => geometricMean(ratios.map(({ resampled }) => resampled[i] ?? Number.NaN));
  return {
    value: geometricMean(ratios.map(({ value }) => value)),
    resampled: Array.from({ length: RESAMPLINGS }, (_, i) => at(i)),
  };
}

/** The 95% confidence interval. */
export function intervalOf({ resampled }: Ratio): [number, number] {
  return [quantile(resampled, 0.025), quantile(resampled, 0.975)];
}
