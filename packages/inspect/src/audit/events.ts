import type { Readings } from './readings.ts';

/** One reading on the two data sets. */
interface Pair {
  readonly name: string;
  readonly sides: readonly [Float64Array, Float64Array];
}

/** A set of answers, and how often the runs that chose it fell in it. */
export interface Event {
  readonly description: string;
  /** 0 if it is likelier with the unit, and 1 if it is likelier without. */
  readonly likelier: 0 | 1;
  readonly hits: readonly [more: number, fewer: number];
  /** The same counts over the runs that had no part in choosing it. */
  heldOut(): readonly [more: number, fewer: number];
}

/**
 * The events that best tell two data sets apart on their first `chosen` runs: a reading is above or below some level,
 * or is missing. Of events that are equally frequent on the one data set, only the most frequent on the other is kept.
 */
export function tellingEvents(full: Readings, adjacent: Readings, runs: number, chosen: number): Event[] {
  const missing = new Float64Array(runs).fill(Number.NaN);
  const pairs = [...new Set([...full.keys(), ...adjacent.keys()])].map(
    (name): Pair => ({ name, sides: [full.get(name) ?? missing, adjacent.get(name) ?? missing] }),
  );
  const best = new Map<number, Event>();
  for (const { name, sides } of [...pairs, ...combined(pairs, runs, chosen)]) {
    const offer = (describe: () => string, holds: (value: number) => boolean, counts: readonly [number, number]) => {
      for (const likelier of [0, 1] as const) {
        const other = likelier === 0 ? 1 : 0;
        const hits = [counts[likelier], counts[other]] as const;
        if (hits[0] <= (best.get(hits[1])?.hits[0] ?? -1)) continue;
        const later = (side: 0 | 1) => sides[side].subarray(chosen).filter(holds).length;
        best.set(hits[1], { description: describe(), likelier, hits, heldOut: () => [later(likelier), later(other)] });
      }
    };
    const [a, b] = [present(sides[0], chosen), present(sides[1], chosen)];
    offer(() => `${name} is missing`, Number.isNaN, [chosen - a.length, chosen - b.length]);
    offer(
      () => `${name} is present`,
      (value) => !Number.isNaN(value),
      [a.length, b.length],
    );
    for (let [i, j] = [0, 0]; i < a.length || j < b.length; ) {
      const level = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
      while ((a[i] ?? Number.NaN) <= level) i++;
      while ((b[j] ?? Number.NaN) <= level) j++;
      const is = (side: string) => () => `${name} is ${side} ${Number(level.toPrecision(6))}`;
      offer(is('at most'), (value) => value <= level, [i, j]);
      offer(is('above'), (value) => value > level, [a.length - i, b.length - j]);
    }
  }
  return [...best.values()];
}

function present(values: Float64Array, count: number): Float64Array {
  return values
    .subarray(0, count)
    .filter((value) => !Number.isNaN(value))
    .sort();
}

/**
 * A unit can move many values by a little each. Under independent Gaussian noise, the best test is the sum of the values
 * that clearly move, each weighted by its move over its variance.
 */
function combined(pairs: readonly Pair[], runs: number, chosen: number): Pair[] {
  const clear = Math.sqrt(2 * Math.log(2 * pairs.length));
  const terms = pairs.flatMap(({ sides }) => {
    const [a, b] = [momentsOf(present(sides[0], chosen)), momentsOf(present(sides[1], chosen))];
    const move = a.mean - b.mean;
    const weight = move / (a.variance + b.variance);
    const moves = Math.abs(move) > clear * Math.sqrt(a.variance / a.count + b.variance / b.count);
    return moves && Number.isFinite(weight) ? [{ sides, weight, middle: (a.mean + b.mean) / 2 }] : [];
  });
  if (terms.length < 2) return [];
  const sums = (side: 0 | 1) =>
    Float64Array.from({ length: runs }, (_, run) =>
      terms.reduce(
        (sum, { sides, weight, middle }) => sum + (weight * ((sides[side][run] ?? middle) - middle) || 0),
        0,
      ),
    );
  return [{ name: `a weighted sum of ${terms.length} values`, sides: [sums(0), sums(1)] }];
}

function momentsOf(values: Float64Array) {
  const count = values.length;
  const mean = values.reduce((sum, value) => sum + value, 0) / count;
  return { count, mean, variance: values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / count };
}
