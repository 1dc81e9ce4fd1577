import { mean } from '@hushql/bench';

/** Rows of keys followed by aggregates. */
export type Answer = readonly (readonly unknown[])[];

/** A group's keys as one text, the same however a tool types them. */
export function groupOf(row: readonly unknown[], keyCount: number): string {
  return JSON.stringify(row.slice(0, keyCount).map((key) => String(key ?? 'NULL')));
}

/**
 * The relative error of one number, at most 1, which answering 0 would give. No answer is an error of 1.
 * A whole number counts as missed by a half at least, or an exact hit would make a ratio of errors infinite.
 */
export function relativeError(value: unknown, plain: number): number {
  if (value === null || value === undefined || Number.isNaN(Number(value))) return 1;
  const distance = Math.max(Math.abs(Number(value) - plain), Number.isInteger(plain) ? 0.5 : 0);
  return Math.min(1, distance / Math.abs(plain));
}

/** The mean relative error over the plain answer's cells, but for those that are 0 or NULL and so have none. */
export function errorOf(answer: Answer, plain: Answer, keyCount: number): number {
  const shown = new Map(answer.map((row) => [groupOf(row, keyCount), row]));
  return mean(
    plain.flatMap((row) => {
      const other = shown.get(groupOf(row, keyCount));
      return row.flatMap((cell, i) => (i >= keyCount && Number(cell) ? relativeError(other?.[i], Number(cell)) : []));
    }),
  );
}
