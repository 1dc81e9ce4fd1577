import type { Value } from '@hushql/core';
import type { Analysis } from '../compiler/messages.ts';

/** As much of an analysis as says what an answer's cells are. */
export type Shape = Pick<Analysis, 'columns' | 'margins'>;

export interface Cell {
  readonly value: Value;
  readonly margin?: number | undefined;
}

/** One group, in the private answer and in the true one. It may be missing from either. */
export interface Pair {
  /** The same for this group in every run. */
  readonly key: string;
  readonly names: readonly Value[];
  readonly released?: readonly Cell[] | undefined;
  readonly truth?: readonly Value[] | undefined;
}

/** A private answer's rows by group, each margin folded into its cell. */
export function releasedByKey(shape: Shape, rows: readonly Value[][]): Map<string, Cell[]> {
  const cellsOf = (row: readonly Value[]) =>
    row.flatMap((value, i): Cell | [] => {
      if (shape.margins.includes(i)) return [];
      const margin = shape.margins.includes(i + 1) ? row[i + 1] : undefined;
      return { value, margin: typeof margin === 'number' ? margin : undefined };
    });
  return byKey(rows.map(cellsOf), (cells) => namesOf(shape, valuesOf(cells)));
}

/** The private rows in their order, then the groups that only the true answer has. */
export function pairRows(shape: Shape, released: readonly Value[][], truth: readonly Value[][]): Pair[] {
  const shown = releasedByKey(shape, released);
  const exact = byKey(truth, (row) => namesOf(shape, row));
  return [...new Set([...shown.keys(), ...exact.keys()])].map((key) => ({
    key,
    names: namesOf(shape, exact.get(key) ?? valuesOf(shown.get(key) ?? [])),
    released: shown.get(key),
    truth: exact.get(key),
  }));
}

function valuesOf(cells: readonly Cell[]): Value[] {
  return cells.map(({ value }) => value);
}

function namesOf({ columns }: Shape, row: readonly Value[]): Value[] {
  return row.filter((_, i) => !columns[i]?.measured);
}

/** Rows of the same names, as where a key is grouped by but not shown, are told apart by their order. */
function byKey<Row>(rows: readonly Row[], names: (row: Row) => readonly Value[]): Map<string, Row> {
  const seen = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const text = JSON.stringify(names(row));
      const count = seen.get(text) ?? 0;
      seen.set(text, count + 1);
      return [`${text}${count}`, row];
    }),
  );
}
