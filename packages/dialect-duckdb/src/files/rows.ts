import type { Cell } from './cells.ts';

/** The longest row that is read, in characters. In UTF-8 and with its quotes doubled, it fits DuckDB's line. */
export const MAX_ROW = 500_000;

/** What is wrong with a row as a whole. After the last three it is left out. */
export type Flaw = 'short-row' | 'stray-quote' | 'long-row' | 'huge-row' | 'invalid-json';

export interface Row {
  readonly line: number;
  /** One for each column that was asked for, or `undefined` if the row is left out. */
  readonly cells: readonly Cell[] | undefined;
  readonly flaw?: Flaw | undefined;
}

/** A stretch of a file. */
export interface Batch {
  /** Its plain lines, as they stand. */
  readonly plain: string;
  readonly plainRows: number;
  /** Its other rows. */
  readonly rows: readonly Row[];
  /** It holds plain lines and nothing else, not even an empty line. */
  readonly isPlain: boolean;
}

export interface ScanOptions {
  /** How many rows at the start to split even if they are plain. */
  readonly sample?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}
