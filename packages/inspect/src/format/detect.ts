import { isDeepStrictEqual } from 'node:util';
import { HushqlError } from '@hushql/core';
import { blocksOf, type DataFile, type FileColumn, formatOf, listFiles } from '@hushql/dialect-duckdb/files';
import { type CellFormat, type FileFormat, STANDARD_FORMAT } from '@hushql/policy';
import { entry } from '../draft/yaml.ts';
import { detectEncoding } from './encoding.ts';
import { layoutWith } from './layout.ts';
import { type Doubt, spellingOf } from './spelling.ts';
import { survey } from './survey.ts';
import type { Tally } from './tally.ts';

export interface Detection {
  /** What was pinned and what was found. Only what is in doubt is still open. */
  readonly format: FileFormat;
  /** The files read otherwise under it than under what was pinned. */
  readonly differs: boolean;
  readonly doubts: readonly Doubt[];
}

export interface FileSource {
  /** A file or a glob. */
  readonly file: string;
  readonly columns: readonly FileColumn[];
  readonly format?: FileFormat | undefined;
}

const KEYS = Object.keys(STANDARD_FORMAT) as (keyof typeof STANDARD_FORMAT)[];
const CELL_KEYS = ['decimal', 'thousands', 'dates', 'nulls', 'trim'] as const;

export const UNKNOWN_ENCODING: Doubt = {
  keys: KEYS,
  problem: 'the encoding is neither UTF-8 nor, by the look of it, Windows-1252',
  choices: 'its encoding, such as `encoding: windows-1250`, `encoding: windows-1251` or `encoding: shift_jis`',
};

/**
 * Detects what a table's format leaves open. This reads every private row, and any one of them can change the result:
 * it is for the owner to run, never for a service.
 */
export async function detectFormat(
  { file, columns, format: pinned = {} }: FileSource,
  signal?: AbortSignal,
): Promise<Detection> {
  const asPinned = { format: pinned, differs: false, doubts: [] };
  if (KEYS.every((key) => pinned[key] !== undefined)) return asPinned;
  const files = (await listFiles(file)).filter(({ kind }) => kind !== 'parquet');
  if (files.length === 0) return asPinned;
  const known = await detectLayout(files, columns, pinned, signal);
  if (!known) return { ...asPinned, doubts: [UNKNOWN_ENCODING] };
  const { format, doubts } = settle((await survey(files, columns, known, signal)).tallies, known);
  return {
    format,
    doubts,
    differs: !isDeepStrictEqual({ ...STANDARD_FORMAT, ...format }, { ...STANDARD_FORMAT, ...pinned }),
  };
}

/** What it takes to find the header, or `undefined` if the encoding is in doubt. */
export async function detectLayout(
  all: readonly DataFile[],
  columns: readonly FileColumn[],
  pinned: FileFormat,
  signal: AbortSignal | undefined,
): Promise<FileFormat | undefined> {
  const files = all.filter(({ kind }) => kind !== 'parquet');
  const encoding = pinned.encoding ?? (await detectEncoding(files, signal));
  for (const file of files)
    if (encoding && file.kind === 'jsonl') refuseDocument(await startOf(file, { encoding }), file);
  const first = files.find(({ kind }) => kind === 'csv');
  if (!encoding || !first) return encoding && { ...pinned, encoding };
  const names = columns.map(({ name }) => name);
  return { ...pinned, encoding, ...layoutWith(await startOf(first, { encoding }), names, pinned) };
}

/** A JSON array is often given for JSON Lines, and would read as a table with no rows. */
export function refuseDocument(start: string, { name }: DataFile): void {
  if (!/^\s*(\[|\{\s*[\r\n])/.test(start)) return;
  const hint = "write one object on each line, as `jq -c '.[]'` does";
  throw new HushqlError({ code: 'invalid-file', message: `${name} is a JSON document, not JSON Lines`, hint });
}

export async function startOf(file: DataFile, format: FileFormat): Promise<string> {
  for await (const block of blocksOf(file, format)) return block;
  return '';
}

/** Completes a format from what the cells show. A column that disagrees with those before it becomes an exception. */
export function settle(tallies: readonly Tally[], known: FileFormat): Omit<Detection, 'differs'> {
  const spellings = tallies.map((tally) => ({ column: tally.column, ...spellingOf(tally, tallies, known) }));
  const doubts = spellings.flatMap((spelling) => spelling.doubts);
  const first = <K extends keyof CellFormat>(key: K, formats = spellings.map(({ format }) => format)) =>
    formats.find((format) => format[key] !== undefined)?.[key];
  const decimal = known.decimal ?? (known.thousands === ',' ? '.' : first('decimal'));
  const alike = spellings.map(({ format }) => format).filter((format) => format.decimal === decimal);
  const nulls = [...new Set(spellings.flatMap(({ format }) => format.nulls ?? []))].sort();
  const found = { decimal, thousands: first('thousands', alike), dates: first('dates'), nulls, trim: first('trim') };
  const open = new Set(doubts.flatMap(({ keys }) => keys));
  const settled = KEYS.flatMap((key) => {
    const value = known[key] ?? (open.has(key) ? undefined : ((found as FileFormat)[key] ?? STANDARD_FORMAT[key]));
    return value === undefined ? [] : [[key, value] as const];
  });
  const shared: FileFormat = { ...Object.fromEntries(settled), ...known };

  const exceptions = spellings.flatMap(({ column, format, doubts }) => {
    const [pinned, inherited] = [formatOf(column, known), formatOf(column, shared)];
    // The file's thousands mark may be this column's decimal one.
    const own = {
      ...format,
      thousands: format.thousands ?? (format.decimal && format.decimal === inherited.thousands ? 'none' : undefined),
    };
    const keys = CELL_KEYS.filter((key) => {
      if (own[key] === undefined || pinned[key] !== undefined) return false;
      return key === 'nulls'
        ? doubts.length > 0 && inherited.nulls?.includes('NA') && !own.nulls?.includes('NA')
        : own[key] !== inherited[key];
    });
    const entries = keys.map((key) => [key, own[key]] as const);
    return keys.length === 0
      ? []
      : [[column.name, { ...known.columns?.[column.name], ...Object.fromEntries(entries) }] as const];
  });
  const columns = { ...known.columns, ...Object.fromEntries(exceptions) };
  return { format: exceptions.length > 0 ? { ...shared, columns } : shared, doubts };
}

/** The error for a doubt that leaves a file unreadable. `table` is the policy's name for it. */
export function ambiguity({ problem, choices }: Doubt, table: string, file: string): HushqlError {
  const hint = `under \`${table}\` in the policy, add to \`format: { … }\` ${choices}`;
  return new HushqlError({ code: 'ambiguous-format', message: `in ${file}, ${problem}`, hint });
}

/** The format as a policy would have it. */
export function asWritten(format: FileFormat): FileFormat | 'standard' {
  return isDeepStrictEqual(format, STANDARD_FORMAT) ? 'standard' : format;
}

/** The line of a policy that pins a format. */
export function formatLine(format: FileFormat): string {
  return entry('format', asWritten(format));
}
