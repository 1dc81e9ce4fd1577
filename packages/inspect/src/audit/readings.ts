import { isNumber, isTemporal, type ScalarType, toOrdinal, type Value } from '@hushql/core';

/** The rows of one run. */
export type Answer = readonly (readonly Value[])[];

export interface AnswerColumn {
  readonly name: string;
  readonly type: ScalarType;
  /** It says which group a row is about, so rows of different runs are matched on it. */
  readonly isKey: boolean;
}

/** One number that can be read off an answer, for each run. NaN where a run lacks it. */
export type Readings = ReadonlyMap<string, Float64Array>;

/** A reading that fewer runs have can prove nothing, and noisy keys would make a new one in each run. */
const FEWEST_RUNS = 3;

/** What an analyst can tell answers apart by: the number of rows, which groups there are, and each of their values. */
export function readingsOf(answers: readonly Answer[], columns: readonly AnswerColumn[]): Readings {
  const found = new Map<string, { runs: number[]; values: number[] }>();
  for (const [run, answer] of answers.entries()) {
    for (const [name, value] of read(answer, columns)) {
      const list = found.get(name) ?? { runs: [], values: [] };
      found.set(name, list);
      list.runs.push(run);
      list.values.push(value);
    }
  }
  const readings = new Map<string, Float64Array>();
  for (const [name, { runs, values }] of found) {
    if (runs.length < FEWEST_RUNS) continue;
    const dense = new Float64Array(answers.length).fill(Number.NaN);
    for (const [i, run] of runs.entries()) dense[run] = values[i] ?? Number.NaN;
    readings.set(name, dense);
  }
  return readings;
}

function* read(answer: Answer, columns: readonly AnswerColumn[]): Generator<readonly [string, number]> {
  yield ['the number of rows', answer.length];
  const copies = new Map<string, number>();
  for (const row of answer) {
    const keys = columns
      .flatMap(({ name, isKey }, i) => (isKey ? `${name} = ${JSON.stringify(row[i])}` : []))
      .join(', ');
    const copy = (copies.get(keys) ?? 0) + 1;
    copies.set(keys, copy);
    const place = `${copy > 1 ? ` in row ${copy}` : ''}${keys && ` where ${keys}`}`;
    if (keys) yield [`the row${place}`, 1];
    for (const [i, { name, type, isKey }] of columns.entries()) {
      const value = row[i] ?? null;
      if (isKey || value === null) continue;
      const isRepeated = columns.findIndex((other) => other.name === name) < i;
      const label = isRepeated ? `column ${i + 1}` : name;
      if (typeof value !== 'boolean' && (isNumber(type) || isTemporal(type))) {
        yield [`${label}${place}`, toOrdinal(value, type)];
      } else yield [`${label} = ${JSON.stringify(value)}${place}`, 1];
    }
  }
}
