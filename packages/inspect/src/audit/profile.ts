import { bug } from '@hushql/core';
import { lowerBound, upperBound } from './binomial.ts';
import { type Event, tellingEvents } from './events.ts';
import { type Answer, type AnswerColumn, readingsOf } from './readings.ts';

/** The answers of many runs, as many on each data set. */
export interface Samples {
  readonly columns: readonly AnswerColumn[];
  readonly full: readonly Answer[];
  /** One list for each unit that was removed. */
  readonly adjacent: readonly (readonly Answer[])[];
}

/** δ at one ε, as shown by the most telling event. The true δ is at least `low`; another event may exceed `high`. */
export interface ProfilePoint {
  readonly epsilon: number;
  readonly delta: number;
  readonly low: number;
  readonly high: number;
  readonly event: string;
  /** The position in `adjacent` of the data set that the event tells from the full one. */
  readonly adjacent: number;
}

export interface Profile {
  /** What the query claims. */
  readonly epsilon: number;
  readonly delta: number;
  /** The chance that each point's bounds hold. */
  readonly confidence: number;
  /** From ε = 0 to twice the claim. */
  readonly points: readonly ProfilePoint[];
  readonly atClaim: ProfilePoint;
  /** The runs show a larger δ than was claimed. */
  readonly refuted: boolean;
  /** So few runs could refute no claim above this ε, even with no noise at all. */
  readonly reach: number;
}

const CONFIDENCE = 0.99;
/** Each point rests on two bounds. */
const ALPHA = (1 - CONFIDENCE) / 2;
/** The normal quantile for `ALPHA`. */
const Z = 2.576;
const STEPS_TO_CLAIM = 16;

/**
 * The empirical privacy profile δ(e^ε) = sup P(S) − e^ε Q(S), over sets of answers S and both orders of each pair of
 * adjacent data sets. Half of the runs choose S and the other half measure it, so the search does not bias the bounds.
 */
export function privacyProfile(
  { columns, full, adjacent }: Samples,
  claim: { readonly epsilon: number; readonly delta: number },
): Profile {
  const runs = full.length;
  if (runs < 2 || adjacent.length === 0 || adjacent.some((answers) => answers.length !== runs)) {
    throw bug('a privacy profile needs an adjacent data set, and equally many runs on each');
  }
  const chosen = Math.floor(runs / 2);
  const trials = runs - chosen;
  const readings = readingsOf(full, columns);
  const events = adjacent.flatMap((answers, index) =>
    tellingEvents(readings, readingsOf(answers, columns), runs, chosen).map((event) => ({ event, index })),
  );

  function pointAt(epsilon: number): ProfilePoint {
    const excess = (p: number, q: number) => p - (q === 0 ? 0 : Math.min(Math.exp(epsilon), Number.MAX_VALUE) * q);
    const promise = ({ hits }: Event, z: number) => excess(wilson(hits[0], chosen, -z), wilson(hits[1], chosen, z));
    const bestAt = (z: number) => events.reduce((a, b) => (promise(b.event, z) > promise(a.event, z) ? b : a));
    // Where no event is sure to show anything, the surest is one that never happens, and its bounds would say nothing.
    const surest = bestAt(Z);
    const { event, index } = promise(surest.event, Z) > 0 ? surest : bestAt(Z / 4);
    const [more, fewer] = event.heldOut();
    return {
      epsilon,
      delta: Math.max(0, excess(more / trials, fewer / trials)),
      low: Math.max(0, excess(lowerBound(more, trials, ALPHA), upperBound(fewer, trials, ALPHA))),
      high: Math.max(0, excess(upperBound(more, trials, ALPHA), lowerBound(fewer, trials, ALPHA))),
      event: `${event.description}, ${event.likelier === 0 ? 'with' : 'without'} the unit`,
      adjacent: index,
    };
  }

  const { epsilon, delta } = claim;
  const points = Array.from({ length: 2 * STEPS_TO_CLAIM + 1 }, (_, i) => pointAt((epsilon * i) / STEPS_TO_CLAIM));
  const atClaim = pointAt(epsilon);
  const odds = (lowerBound(trials, trials, ALPHA) - delta) / upperBound(0, trials, ALPHA);
  const reach = Math.log(Math.max(1, odds));
  return { epsilon, delta, confidence: CONFIDENCE, points, atClaim, refuted: atClaim.low > delta, reach };
}

/** Close to the exact bounds and far quicker, which is enough for choosing. */
function wilson(hits: number, trials: number, z: number): number {
  return (hits + (z * z) / 2 + z * Math.sqrt((hits * (trials - hits)) / trials + (z * z) / 4)) / (trials + z * z);
}
