import { HushqlError, type Notice } from '@hushql/core';
import {
  type DataFile,
  formatOf,
  listFiles,
  parquetColumns,
  parseLine,
  placesOf,
  readLayout,
} from '@hushql/dialect-duckdb/files';
import type { FileFormat } from '@hushql/policy';
import type { ColumnOutline, TableOutline } from '../draft/outline.ts';
import { scalarTypeOf } from '../draft/types.ts';
import { asWritten, refuseDocument, settle, startOf, UNKNOWN_ENCODING } from '../format/detect.ts';
import { detectEncoding } from '../format/encoding.ts';
import { guessLayout } from '../format/layout.ts';
import { sample, survey } from '../format/survey.ts';
import { finalType, likelyType } from './column-types.ts';
import { isName } from './names.ts';

export interface FileOutline extends Pick<TableOutline, 'columns' | 'format' | 'remarks'> {
  readonly notices: readonly Notice[];
}

const NO_HEADER =
  'the first line looks like data, so the columns are numbered. Name them in `names` and under `columns`; if it is a header, also add 1 to `skip`';

/** The columns and the format of a file, or of the files that a glob matches. It reads all their rows and keeps none. */
export async function outlineFile(pattern: string, signal?: AbortSignal): Promise<FileOutline> {
  const all = await listFiles(pattern);
  const first = all[0] as DataFile;
  if (first.kind === 'parquet') {
    const stored = await parquetColumns(first);
    return {
      columns: stored.map(({ name, type }) => ({ name, type: isName(name) ? scalarTypeOf(type) : undefined })),
      notices: [],
    };
  }

  const files = all.filter(({ kind }) => kind !== 'parquet');
  const encoding = await detectEncoding(files, signal);
  const start = await startOf(first, { encoding: encoding ?? 'windows-1252' });
  const known: FileFormat = {
    encoding: encoding ?? 'windows-1252',
    ...(first.kind === 'csv' ? guessLayout(start) : {}),
  };
  if (first.kind === 'jsonl') refuseDocument(start, first);
  const header = first.kind === 'csv' ? await csvNames(first, known) : jsonNames(start);
  const names = header.filter(({ usable }) => usable).map(({ name }) => name);
  if (names.length === 0) {
    const hint = 'it must be CSV with a header line, JSON Lines with one object on each line, or Parquet';
    throw new HushqlError({ code: 'invalid-file', message: `found no columns in ${first.name}`, hint });
  }

  const cells = await sample(first, names, known);
  const guessed = names.map((name, i) => ({ name, type: likelyType(cells[i] ?? []) }));
  const { tallies, plainRows } = await survey(files, guessed, known, signal);
  // What turns out to be text has no say in how numbers and dates are written.
  const fitting = tallies.filter(
    (tally) => tally.column.type === 'text' || finalType(tally, plainRows, '.') !== 'text',
  );
  const { format, doubts } = settle(fitting, known);
  const types = new Map(
    tallies.map((tally) => [tally.column.name, finalType(tally, plainRows, formatOf(tally.column, format).decimal)]),
  );

  const remarks = [
    ...(known.names ? [{ code: 'no-header', text: NO_HEADER }] : []),
    ...(encoding ? doubts : [UNKNOWN_ENCODING, ...doubts]).map(({ problem, choices, mild }) => ({
      code: 'ambiguous-format',
      text: `${problem}. ${mild ? 'If that is wrong, write in' : 'Add to'} \`format\` ${choices}`,
    })),
  ];
  return {
    columns: header.map(({ name, usable }): ColumnOutline => ({ name, type: usable ? types.get(name) : undefined })),
    format: asWritten(encoding ? format : { ...format, encoding }),
    remarks: remarks.map(({ text }) => `TO DO: ${text}.`),
    notices: remarks.map(({ code, text }) => ({ code, message: `In ${pattern}, ${text}.` })),
  };
}

async function csvNames(file: DataFile, format: FileFormat) {
  const { names } = await readLayout(file, format);
  const trimmed = names.map((name) => name.trim().replace(/\s*[\n\t]\s*/g, ' ')).filter(Boolean);
  // DuckDB takes names that differ only in case for one.
  const isOnly = (name: string) => trimmed.filter((other) => other.toLowerCase() === name.toLowerCase()).length === 1;
  return trimmed.map((name) => ({ name, usable: isName(name) && isOnly(name) && placesOf(name, names).length === 1 }));
}

/** A key that only one row has may be that person's data, such as a name. */
function jsonNames(start: string) {
  const objects = start
    .split(/[\r\n]/)
    .map(parseLine)
    .filter((object) => object !== undefined);
  const keys = new Map<string, { name: string; rows: number; usable: boolean }>();
  for (const [name, value] of objects.flatMap((object) => Object.entries(object))) {
    const key = keys.get(name.toLowerCase()) ?? { name, rows: 0, usable: isName(name) };
    const usable = key.usable && (typeof value !== 'object' || value === null);
    keys.set(name.toLowerCase(), { ...key, rows: key.rows + 1, usable });
  }
  return [...keys.values()].filter(({ rows }) => rows >= Math.min(2, objects.length));
}
