import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { FileFormat } from '@hushql/policy';
import { standard } from '@hushql/render';
import { cellReader, type FileColumn, formatOf } from './cells.ts';
import { type Layout, readLayout, scanCsv } from './csv.ts';
import { locate } from './header.ts';
import { scanJsonLines } from './jsonl.ts';
import type { DataFile } from './list.ts';
import type { Batch, Row } from './rows.ts';
import { cannotCopy } from './scratch.ts';
import { castTo, type Source } from './source.ts';
import type { Trouble } from './trouble.ts';

export interface Loading {
  readonly columns: readonly FileColumn[];
  readonly format: FileFormat;
  readonly signal: AbortSignal | undefined;
  /** Gives the path for a new temporary file. */
  scratch(): string;
  report(trouble: Omit<Trouble, 'table'>): void;
}

/** A copy has one row on a line, so that DuckDB can split it among threads. No readable cell holds this character. */
const LINE_BREAK = '\uFFFD';

/**
 * DuckDB reads a CSV file itself if every line is plain. Otherwise it reads a copy in which the other lines are made
 * plain. A plain line is the same in both, so no row changes how another is read.
 */
export async function textSource(file: DataFile, loading: Loading): Promise<Source> {
  const { columns, format, signal } = loading;
  const layout = file.kind === 'csv' ? await readLayout(file, format) : undefined;
  const scan = () =>
    layout ? scanCsv(file, layout, columns, format, { signal }) : scanJsonLines(file, columns, format, { signal });
  const shape = layout ?? { names: ['', ...columns.map(({ name }) => name)], delimiter: ',', lineEnd: '\n' };
  const places = layout ? locate(columns, layout.names, file.name) : columns.map((_, i) => i + 1);

  if (layout?.isPlain && (await isPlain(scan()))) {
    const options = csvOptions(shape, layout.header !== undefined, file.gzip);
    const outputs = columns.map((column, i) => output(column, format, `c${places[i]}`, false));
    return { path: file.path, reader: 'read_csv', options, outputs };
  }

  const path = loading.scratch();
  const lines = copy(scan(), shape, places, file, loading);
  await pipeline(lines, createWriteStream(path, { mode: 0o600 })).catch((cause: unknown) => {
    throw cause instanceof Error && 'syscall' in cause ? cannotCopy(cause) : cause;
  });
  const outputs = columns.map((column, i) => output(column, format, `c${places[i]}`, true));
  return { path, reader: 'read_csv', options: csvOptions(shape, true, false), outputs };
}

type Shape = Pick<Layout, 'names' | 'delimiter' | 'lineEnd'>;

async function isPlain(batches: AsyncIterable<Batch>): Promise<boolean> {
  for await (const batch of batches) if (!batch.isPlain) return false;
  return true;
}

async function* copy(
  batches: AsyncIterable<Batch>,
  shape: Shape,
  places: readonly number[],
  file: DataFile,
  loading: Loading,
) {
  const { names, delimiter, lineEnd } = shape;
  const { columns, format } = loading;
  const readers = columns.map((column) => cellReader(column.type, formatOf(column, format)));
  const troubles = new Map<number | string, Omit<Trouble, 'table' | 'count'> & { count: number }>();
  function note(key: number | string, first: Pick<Trouble, 'kind' | 'line' | 'column' | 'example'>): void {
    const trouble = troubles.get(key) ?? { ...first, file: file.name, count: 0 };
    trouble.count++;
    troubles.set(key, trouble);
  }

  // The quotes keep a row of one missing cell from being an empty line.
  const fields = names.map((_, i): string => (i === 0 ? '""' : ''));
  const filled: boolean[] = [];
  let written = 0;
  function write({ line, cells, flaw }: Row): string {
    if (flaw) note(flaw, { kind: flaw, line });
    if (!cells) return '';
    written++;
    for (const [i, cell] of cells.entries()) {
      if (cell !== '') filled[i] = true;
      const value = readers[i]?.(cell);
      if (value === undefined) note(i, { kind: 'unreadable-cell', line, column: columns[i]?.name, example: `${cell}` });
      const text = value ?? '';
      const escaped = /["\r\n]/.test(text) ? text.replaceAll('"', '""').replace(/\r\n?|\n/g, LINE_BREAK) : text;
      fields[places[i] as number] = `"${escaped}"`;
    }
    return fields.join(delimiter) + lineEnd;
  }

  yield names.map(() => 'c').join(delimiter) + lineEnd;
  for await (const { plain, rows } of batches) yield plain + rows.map(write).join('');
  for (const trouble of troubles.values()) loading.report(trouble);
  // With no header, this is the only sign of a misspelt name.
  const absent = columns.filter((_, i) => file.kind === 'jsonl' && written > 0 && !filled[i]);
  for (const { name } of absent)
    loading.report({ kind: 'absent-column', file: file.name, column: name, count: written });
}

/** Nothing is sniffed. The lines were checked, so `ignore_errors` matters only if the file has changed since. */
function csvOptions({ names, delimiter, lineEnd }: Shape, header: boolean, gzip: boolean): string {
  return `columns = {${names.map((_, i) => `c${i}: 'VARCHAR'`).join(', ')}}, auto_detect = false, header = ${header},
    delim = ${standard.string(delimiter)}, quote = '"', escape = '"', new_line = '${JSON.stringify(lineEnd).slice(1, -1)}',
    compression = '${gzip ? 'gzip' : 'none'}', ignore_errors = true`;
}

function output(column: FileColumn, format: FileFormat, cell: string, isCopy: boolean): string {
  const { type } = column;
  if (type === 'text') return isCopy ? `replace(${cell}, '${LINE_BREAK}', chr(10))` : cell;
  const hasComma = (type === 'float' || type === 'decimal') && formatOf(column, format).decimal === ',';
  return castTo(type, hasComma ? `replace(${cell}, ',', '.')` : cell);
}
