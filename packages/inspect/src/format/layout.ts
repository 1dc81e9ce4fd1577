import { cellReader, isMissing, placesOf, splitRecord } from '@hushql/dialect-duckdb/files';
import type { FileFormat } from '@hushql/policy';

interface Line {
  /** How many lines are above it. */
  readonly index: number;
  readonly cells: readonly string[];
}

type Layout = Pick<FileFormat, 'delimiter' | 'skip' | 'names'>;

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE = 200;

/** The layout under which a line at the start of a file has the most of these columns. */
export function layoutWith(start: string, columns: readonly string[], pinned: FileFormat): Layout {
  if (pinned.names) return { delimiter: pinned.delimiter ?? likeliestDelimiter(start), skip: pinned.skip ?? 0 };
  let best = { found: 0, delimiter: pinned.delimiter ?? ',', skip: pinned.skip ?? 0 };
  for (const delimiter of pinned.delimiter === undefined ? DELIMITERS : [pinned.delimiter]) {
    const lines = linesOf(start, delimiter).filter(({ index }) => index >= (pinned.skip ?? 0));
    for (const line of pinned.skip === undefined ? lines : lines.slice(0, 1)) {
      const found = columns.filter((name) => placesOf(name, line.cells).length > 0).length;
      if (found > best.found) best = { found, delimiter, skip: pinned.skip ?? (line === lines[0] ? 0 : line.index) };
      if (found === columns.length) return { delimiter: best.delimiter, skip: best.skip };
    }
  }
  return { delimiter: best.delimiter, skip: best.skip };
}

/** The layout of a file of which nothing is known. It has `names` where the first line may be somebody's row. */
export function guessLayout(start: string): Layout {
  const delimiter = likeliestDelimiter(start);
  const lines = linesOf(start, delimiter);
  const usual = (measure: (line: Line) => number) => lines.map(measure).sort((a, b) => a - b)[lines.length >> 1] ?? 0;
  const [filled, width] = [usual(countFilled), usual(({ cells }) => cells.findLastIndex(isFilled) + 1)];
  const full = lines.filter((line) => countFilled(line) * 2 > filled && line.cells.length >= width);
  const [first, second] = full;
  if (!first) return { delimiter, skip: 0 };
  // A title may hold a delimiter by chance, but then an empty line sets it apart.
  const isTitle = second && second.index > first.index + 1 && headsValues(second, full.slice(2));
  const top = isTitle ? second : first;
  const skip = top === lines[0] ? 0 : top.index;
  if (isHeader(top, lines.slice(lines.indexOf(top) + 1))) return { delimiter, skip };
  return { delimiter, skip, names: top.cells.map((_, i) => `column${i + 1}`) };
}

/** The one that gives the most lines the same number of cells. */
function likeliestDelimiter(start: string): string {
  const scored = DELIMITERS.map((delimiter) => {
    const lines = linesOf(start, delimiter);
    const counts = new Map<number, number>();
    for (const { cells } of lines) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
    const isUsed = [...counts.values()].reduce((sum, each) => sum + each, 0) * 2 >= lines.length;
    return { delimiter, width, count: isUsed ? count : 0 };
  });
  const [best] = scored.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count || b.width - a.width);
  return best?.delimiter ?? ',';
}

function isHeader(top: Line, below: readonly Line[]): boolean {
  if (headsValues(top, below)) return true;
  const values = top.cells.filter(isValue);
  if (values.length > 0) return values.length > 1 && values.every((cell) => /^\s*(19|20)\d\d\s*$/.test(cell));
  const others = below.filter(({ cells }) => cells.join() !== top.cells.join());
  return !top.cells.some((cell, i) => isFilled(cell) && others.some(({ cells }) => cells[i] === cell));
}

/** Whether it has more words above columns of values than it has values. */
function headsValues(top: Line, below: readonly Line[]): boolean {
  const headings = top.cells.filter((cell, i) => {
    const column = below.map(({ cells }) => cells[i]?.trim() ?? '').filter((text) => !isMissing(text));
    return !isMissing(cell.trim()) && !isValue(cell) && column.filter(isValue).length * 2 > column.length;
  });
  return headings.length > top.cells.filter(isValue).length;
}

const VALUE_READERS = [
  cellReader('float', { thousands: ',' }),
  cellReader('float', { decimal: ',', thousands: '.' }),
  cellReader('date', { dates: 'dmy', century: 2000 }),
  cellReader('date', { dates: 'mdy', century: 2000 }),
];

/** Whether it looks like data more than like a name. */
function isValue(cell: string): boolean {
  return /\w@\w|^\s*(true|false|[\da-f-]{32,})\s*$/i.test(cell) || VALUE_READERS.some((read) => Boolean(read(cell)));
}

function linesOf(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  for (let at = 0, index = 0; at < text.length && lines.length < SAMPLE; ) {
    const record = splitRecord(text, at, delimiter, { multiline: true, isLast: true });
    if (!record) break;
    if (record.cells.some(isFilled)) lines.push({ index, cells: record.cells });
    at = record.end;
    index += record.lines;
  }
  return lines;
}

function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

function countFilled({ cells }: Line): number {
  return cells.filter(isFilled).length;
}
