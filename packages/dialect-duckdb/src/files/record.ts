import { LOOKAHEAD } from './text.ts';

export interface CsvRecord {
  readonly cells: string[];
  /** Where the next record starts. */
  readonly end: number;
  readonly lines: number;
  /** A cell starts with a quote that does not enclose it. */
  readonly stray: boolean;
}

const LINE_END = /\r\n?|\n/g;

/**
 * Splits the record at `start`, as RFC 4180 does wherever that applies. `text` ends with a line end. The result is
 * `undefined` if text that is still to come may close a quote.
 *
 * A quote opens a cell only if its partner ends the cell, and is otherwise a plain character. DuckDB and the CSV
 * libraries read on to the next quote instead, so that one person's `"5 ft` swallows the rows of others.
 */
export function splitRecord(
  text: string,
  start: number,
  delimiter: string,
  { multiline, isLast }: { readonly multiline: boolean; readonly isLast: boolean },
): CsvRecord | undefined {
  let [stop, end] = lineEnd(text, start);
  const line = text.slice(start, stop);
  if (!line.includes('"')) return { cells: line.split(delimiter), end, lines: 1, stray: false };

  const cells: string[] = [];
  let lines = 1;
  let stray = false;
  for (let at = start; at <= stop; at++) {
    const open = afterSpaces(text, at);
    if (text[open] === '"') {
      const close = closingQuote(text, open);
      if (close < 0 && multiline && !isLast && text.length - open <= LOOKAHEAD) return undefined;
      const next = afterSpaces(text, close + 1);
      const reaches = close >= 0 && (close < stop || (multiline && close - open <= LOOKAHEAD));
      if (reaches && (text[next] === delimiter || text[next] === '\n' || text[next] === '\r')) {
        const parts = text.slice(open + 1, close).split(LINE_END);
        cells.push(parts.join('\n').replaceAll('""', '"'));
        lines += parts.length - 1;
        if (close > stop) [stop, end] = lineEnd(text, close);
        at = next;
        continue;
      }
      stray = true;
    }
    const from = at;
    while (at < stop && text[at] !== delimiter) at++;
    cells.push(text.slice(from, at));
  }
  return { cells, end, lines, stray };
}

/** Where the line's text stops, and where the next line starts. */
export function lineEnd(text: string, from: number): [stop: number, end: number] {
  LINE_END.lastIndex = from;
  const match = LINE_END.exec(text);
  return match ? [match.index, LINE_END.lastIndex] : [text.length, text.length];
}

function closingQuote(text: string, open: number): number {
  let quote = text.indexOf('"', open + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

function afterSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}
