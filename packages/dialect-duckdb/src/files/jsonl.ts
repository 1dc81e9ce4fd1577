import type { FileFormat } from '@hushql/policy';
import type { Cell, FileColumn } from './cells.ts';
import { placesOf } from './header.ts';
import type { DataFile } from './list.ts';
import { type Batch, MAX_ROW, type Row, type ScanOptions } from './rows.ts';
import { blocksOf } from './text.ts';

/** Text, to be left alone, or what `JSON.parse` would round or refuse. */
const INEXACT = /"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])(-?\d{16,}(?![\d.eE])|NaN|-?Infinity)/g;

/** The object on a line, with long integers as text. */
export function parseLine(line: string): Readonly<Record<string, unknown>> | undefined {
  const isInexact = /\d{16}|NaN|Infinity/.test(line);
  try {
    const value: unknown = JSON.parse(isInexact ? line.replace(INEXACT, (all, odd) => (odd ? `"${odd}"` : all)) : line);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

/** Goes through the rows of a JSON Lines file. Each names its own columns, and one that it lacks is NULL. */
export async function* scanJsonLines(
  file: DataFile,
  columns: readonly FileColumn[],
  format: FileFormat,
  { signal }: ScanOptions = {},
): AsyncGenerator<Batch> {
  let line = 0;
  for await (const block of blocksOf(file, format)) {
    signal?.throwIfAborted();
    const rows: Row[] = [];
    for (const text of block.split(/\r\n?|\n/).slice(0, -1)) {
      if (++line <= (format.skip ?? 0) || text.trim() === '') continue;
      const object = text.length > MAX_ROW ? undefined : parseLine(text.trim());
      if (object) rows.push({ line, cells: columns.map(({ name }) => cellOf(object, name)) });
      else rows.push({ line, cells: undefined, flaw: text.length > MAX_ROW ? 'huge-row' : 'invalid-json' });
    }
    yield { plain: '', plainRows: 0, rows, isPlain: false };
  }
}

function cellOf(object: Readonly<Record<string, unknown>>, name: string): Cell {
  const value = Object.hasOwn(object, name)
    ? object[name]
    : Object.values(object)[placesOf(name, Object.keys(object))[0] ?? -1];
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (value === null || value === undefined) return '';
  try {
    return JSON.stringify(value);
  } catch {
    // It is nested too deeply to write. No column can read this.
    return '\0';
  }
}
