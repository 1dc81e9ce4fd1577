import type { FileFormat } from '@hushql/policy';
import type { FileColumn } from './cells.ts';
import { locate } from './header.ts';
import { type DataFile, invalidFile } from './list.ts';
import { plainLine, quoteRegex } from './plain.ts';
import { type CsvRecord, lineEnd, splitRecord } from './record.ts';
import { type Batch, MAX_ROW, type Row, type ScanOptions } from './rows.ts';
import { blocksOf, encodingOf } from './text.ts';

/** What the top of a CSV file says of the rest. */
export interface Layout {
  readonly names: readonly string[];
  readonly delimiter: string;
  readonly lineEnd: string;
  /** The header as it is written, less its line end. */
  readonly header: string | undefined;
  /** How many lines come before the rows. */
  readonly lines: number;
  /** DuckDB can start on the file as it is. */
  readonly isPlain: boolean;
}

/** A pattern for a wider table is too large to compile. */
const MAX_PLAIN_COLUMNS = 1000;

/** Reads the top of a CSV file, to find its columns and where its rows start. */
export async function readLayout(file: DataFile, format: FileFormat): Promise<Layout> {
  const { delimiter = ',', skip = 0, names } = format;
  const blank = blankLine(delimiter);
  const isUtf8 = encodingOf(file, format) === 'utf-8';
  let lines = 0;
  for await (const text of blocksOf(file, format)) {
    for (let at = 0; at < text.length; lines++) {
      const [stop, end] = lineEnd(text, at);
      if (lines >= skip && !new RegExp(`^${blank}$`).test(text.slice(at, stop))) {
        const common = { delimiter, lineEnd: text.slice(stop, end), isPlain: isUtf8 && lines === 0 };
        if (names) return { ...common, names, header: undefined, lines };
        const record = splitRecord(text, at, delimiter, { multiline: true, isLast: true }) as CsvRecord;
        const header = text.slice(at, record.end).replace(/\r?\n$|\r$/, '');
        const isPlain = common.isPlain && isPlainHeader(header, record.cells.length, delimiter);
        const ending = text.slice(at + header.length, record.end);
        return { delimiter, lineEnd: ending, names: record.cells, header, lines: lines + record.lines, isPlain };
      }
      at = end;
    }
  }
  if (names) return { names, delimiter, lineEnd: '\n', header: undefined, lines, isPlain: false };
  throw invalidFile(`${file.name} has no header line`, 'check that it is not empty, and any `skip` in its `format`');
}

function isPlainHeader(header: string, width: number, delimiter: string): boolean {
  if (width > MAX_PLAIN_COLUMNS || header.length > MAX_ROW) return false;
  return new RegExp(`^${plainLine(Array(width).fill(undefined), {}, delimiter)}$`).test(header);
}

function blankLine(delimiter: string): string {
  return `[${quoteRegex(delimiter)}" \\t\\x1a]*`;
}

/** Goes through the rows of a CSV file. Empty lines and repeats of the header are no rows. */
export async function* scanCsv(
  file: DataFile,
  layout: Layout,
  columns: readonly FileColumn[],
  format: FileFormat,
  { sample = 0, signal }: ScanOptions = {},
): AsyncGenerator<Batch> {
  const { names, delimiter, header } = layout;
  const places = locate(columns, names, file.name);
  const isNarrow = names.length <= MAX_PLAIN_COLUMNS;
  const repeat = header && header.length < 10_000 && !/[\r\n]/.test(header) ? `|\\uFEFF?${quoteRegex(header)}` : '';
  const noRow = new RegExp(`(?:${blankLine(delimiter)}${repeat})(?:\\r\\n?|\\n)`, 'y');
  const readers = isNarrow ? names.map((_, i) => columns[places.indexOf(i)]) : [];
  const ending = layout.lineEnd === '\r' ? '\r(?!\n)' : layout.lineEnd;
  const pattern = isNarrow ? `(?!${noRow.source})${plainLine(readers, format, delimiter)}${ending}` : '(?!)';
  const plain = new RegExp(pattern, 'y');
  const multiline = format.multiline ?? true;
  const width = names.findLastIndex((name) => name.trim() !== '') + 1;
  let line = 1;
  let rest = '';

  function rowOf({ cells, stray }: CsvRecord, length: number): Row {
    if (length > MAX_ROW) return { line, cells: undefined, flaw: 'huge-row' };
    // Most likely a delimiter in some text has shifted the cells after it, and one of them may be the unit.
    if (cells.length > names.length && cells.slice(names.length).some((cell) => cell.trim() !== '')) {
      return { line, cells: undefined, flaw: 'long-row' };
    }
    const flaw = stray ? 'stray-quote' : cells.length < width ? 'short-row' : undefined;
    return { line, cells: places.map((place) => cells[place] ?? ''), flaw };
  }

  function scan(text: string, isLast: boolean): Batch {
    const batch = { plain: '', plainRows: 0, rows: [] as Row[], isPlain: true };
    let at = 0;
    for (; line <= layout.lines && at < text.length; line++) at = lineEnd(text, at)[1];
    while (at < text.length) {
      const from = at;
      plain.lastIndex = at;
      while (line > sample && plain.test(text) && plain.lastIndex - at <= MAX_ROW) {
        at = plain.lastIndex;
        batch.plainRows++;
        line++;
      }
      batch.plain += text.slice(from, at);
      if (at === text.length) break;
      batch.isPlain = false;
      noRow.lastIndex = at;
      if (noRow.test(text)) {
        at = noRow.lastIndex;
        line++;
        continue;
      }
      const record = splitRecord(text, at, delimiter, { multiline, isLast });
      if (!record) break;
      batch.rows.push(rowOf(record, record.end - at));
      at = record.end;
      line += record.lines;
    }
    rest = text.slice(at);
    return batch;
  }

  for await (const block of blocksOf(file, format)) {
    signal?.throwIfAborted();
    yield scan(rest + block, false);
  }
  if (rest !== '') yield scan(rest, true);
}
