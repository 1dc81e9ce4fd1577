import { numberIn } from '../answer/cells.ts';
import { pairRows, type Shape } from '../answer/pair.ts';
import type { Sample } from './job.ts';

/** One cell of the answer, over many runs. */
export interface Series {
  /** In rising order. A run that hid the group, or gave NULL, has none. */
  readonly values: readonly number[];
  readonly runs: number;
  readonly truth: number | undefined;
}

export function seriesOf(shape: Shape, { truth, runs }: Sample, key: string, index: number): Series {
  const values = runs.flatMap((run) => numberIn(run.get(key)?.[index]?.value) ?? []);
  const pair = pairRows(shape, [], truth).find((each) => each.key === key);
  return { values: values.toSorted((a, b) => a - b), runs: runs.length, truth: numberIn(pair?.truth?.[index]) };
}

/** The value that a `share` of the sorted values lie below. */
export function quantile(values: readonly number[], share: number): number | undefined {
  return values[Math.round(share * (values.length - 1))];
}

export interface Bins {
  readonly start: number;
  readonly width: number;
  readonly count: number;
}

const BINS = 28;

/** Bins that cover the values. For whole numbers each holds equally many of them, or the bars would be combed. */
export function binsOver(values: readonly number[], whole: boolean): Bins {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const width = whole ? Math.ceil((high - low + 1) / BINS) : (high - low || Math.abs(high) || 1) / (BINS - 1);
  const start = low - (whole ? 0.5 : width / 2);
  return { start, width, count: Math.floor((high - start) / width) + 1 };
}

export function countsIn({ start, width, count }: Bins, values: readonly number[]): number[] {
  const places = values.map((value) => Math.floor((value - start) / width));
  return Array.from({ length: count }, (_, bin) => places.filter((place) => place === bin).length);
}
