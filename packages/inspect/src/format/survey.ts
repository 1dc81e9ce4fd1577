import {
  type Batch,
  type DataFile,
  type FileColumn,
  readLayout,
  scanCsv,
  scanJsonLines,
} from '@hushql/dialect-duckdb/files';
import type { FileFormat } from '@hushql/policy';
import { createTally, type Tally } from './tally.ts';

/** What programs write for a missing value, and hardly anybody means as text. */
export const MARKERS = ['NA', 'N/A', 'n/a', '#N/A', '<NA>', 'NULL', 'null', '\\N', 'NaN', 'nan'];

/** Past these, a plain line is only counted: it has nothing to add, and splitting it is most of the work. */
const SAMPLE_LINES = 5000;

export interface Survey {
  readonly tallies: readonly Tally[];
  /** The rows that were only counted. */
  readonly plainRows: number;
}

/** Goes through every row of the files, and tallies how each column is written. */
export async function survey(
  files: readonly DataFile[],
  columns: readonly FileColumn[],
  format: FileFormat,
  signal: AbortSignal | undefined,
): Promise<Survey> {
  const tallies = columns.map(createTally);
  const watched = columns.flatMap(({ name, type, values }) =>
    type === 'text' ? [[name, { nulls: MARKERS, trim: values !== undefined }] as const] : [],
  );
  const watching = { ...format, columns: { ...format.columns, ...Object.fromEntries(watched) } };
  let plainRows = 0;
  for (const file of files) {
    for await (const batch of await scan(file, columns, watching, signal)) {
      plainRows += batch.plainRows;
      for (const { cells = [] } of batch.rows) for (const [i, cell] of cells.entries()) tallies[i]?.add(cell);
    }
  }
  return { tallies, plainRows };
}

/** The cells of the first rows, by column. */
export async function sample(file: DataFile, names: readonly string[], format: FileFormat) {
  const columns = names.map((name) => ({ name, type: 'text' as const }));
  for await (const { rows } of await scan(file, columns, format, undefined)) {
    const first = rows.slice(0, SAMPLE_LINES);
    if (first.length > 0) return names.map((_, i) => first.flatMap(({ cells }) => cells?.[i] ?? []));
  }
  return names.map(() => []);
}

async function scan(
  file: DataFile,
  columns: readonly FileColumn[],
  format: FileFormat,
  signal: AbortSignal | undefined,
): Promise<AsyncIterable<Batch>> {
  if (file.kind === 'jsonl') return scanJsonLines(file, columns, format, { signal });
  return scanCsv(file, await readLayout(file, format), columns, format, { sample: SAMPLE_LINES, signal });
}
