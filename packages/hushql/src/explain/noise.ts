import type { MechanismReport } from '@hushql/rewriter';

/** A mechanism with the noise to expect of it, in the units of the sum that it releases. */
export type ExplainedMechanism = MechanismReport & {
  /** The noise's standard deviation, or null where the query finds the clip. */
  readonly deviation?: number | null;
  /** The noise stays within ± this in 95% of runs; null where the query finds the clip. */
  readonly margin?: number | null;
  /** The same for each 1 of the clip. */
  readonly marginPerClip?: number;
};

/** The 97.5th percentile over the standard deviation. */
const TAIL = { gaussian: 1.959963984540054, laplace: Math.log(20) / Math.SQRT2 };

export function explainMechanism(mechanism: MechanismReport): ExplainedMechanism {
  const { kind, clip, deviationPerClip } = mechanism;
  if (deviationPerClip === undefined || (kind !== 'gaussian' && kind !== 'laplace')) return mechanism;
  const marginPerClip = deviationPerClip * TAIL[kind];
  const scaled = (perClip: number) => (typeof clip === 'number' ? clip * perClip : null);
  return { ...mechanism, deviation: scaled(deviationPerClip), margin: scaled(marginPerClip), marginPerClip };
}
