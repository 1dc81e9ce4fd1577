import type { Value } from '@hushql/core';
import { printableLines } from '../terminal/printable.ts';

/** A spreadsheet runs a cell that starts like this, even after spaces and in the full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** An integer too large for a double arrives as text, and is a number all the same. */
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** RFC 4180 with LF line ends. NULL is an empty field, and empty text is `""`. */
export function formatCsv(columns: readonly string[], rows: readonly (readonly Value[])[]): string {
  return [columns, ...rows].map((row) => `${row.map(field).join(',')}\n`).join('');
}

function field(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = printableLines(FORMULA.test(value) && !NEGATIVE_NUMBER.test(value) ? `'${value}` : value);
  // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
  return text === '' || /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
