import { isNumber, type Notice, type ScalarType, type Value } from '@hushql/core';
import type { Privacy, Provenance } from 'hushql';
import type { Terminal } from '../terminal/terminal.ts';
import { formatCsv } from './csv.ts';
import { toJson } from './json.ts';
import { alignPoints, roundToMargin, significant } from './numbers.ts';
import { describeSpending } from './spending.ts';
import { formatTable, type TableColumn } from './table.ts';

export const ANSWER_FORMATS = ['table', 'csv', 'json'] as const;
export type AnswerFormat = (typeof ANSWER_FORMATS)[number];

export interface Answer {
  readonly columns: readonly { readonly name: string; readonly type: ScalarType }[];
  readonly rows: readonly (readonly Value[])[];
  readonly provenance: Provenance;
  readonly privacy: Pick<Privacy, 'epsilon' | 'delta'>;
  readonly notices: readonly Notice[];
}

/** In a table, each column whose position is in `folded` is shown as the `±` of the column before it. */
export async function printAnswer(
  answer: Answer,
  format: AnswerFormat,
  folded: readonly number[],
  terminal: Terminal,
): Promise<void> {
  const { provenance, privacy, notices } = answer;
  const columns = answer.columns.map(({ name }) => name);
  const rows = format === 'json' ? withIsoTimestamps(answer) : answer.rows;
  if (format === 'json') return terminal.out(toJson({ columns, rows, provenance, privacy, notices }));
  if (format === 'csv') terminal.out(formatCsv(columns, rows));
  else {
    terminal.out(await formatTable(tableOf(answer, folded), terminal.outStyle));
    terminal.note(`${rows.length} ${rows.length === 1 ? 'row' : 'rows'}; ${describeSpending(answer, 'spent')}`);
    if (folded.length > 0 && rows.length > 0) {
      terminal.note('± gives a 95% interval for the noise, and leaves out any bias from clipping');
    }
  }
  terminal.notices(notices);
}

function withIsoTimestamps({ columns, rows }: Answer): Value[][] {
  const isTimestamp = (i: number) => columns[i]?.type === 'timestamp';
  return rows.map((row) => row.map((value, i) => (value && isTimestamp(i) ? String(value).replace(' ', 'T') : value)));
}

function tableOf({ columns, rows }: Answer, folded: readonly number[]): TableColumn[] {
  const valuesAt = (i: number) => rows.map((row) => row[i] ?? null);
  return columns.flatMap(({ name: header, type }, i): TableColumn | [] => {
    if (folded.includes(i)) return [];
    const values = valuesAt(i);
    if (folded.includes(i + 1)) return { header, align: 'right', cells: withMargins(values, valuesAt(i + 1)) };
    const cells = values.map(showValue);
    return isNumber(type) ? { header, align: 'right', cells: alignPoints(cells) } : { header, align: 'left', cells };
  });
}

function withMargins(values: readonly Value[], margins: readonly Value[]): (string | null)[] {
  const whole = values.every((value) => typeof value !== 'number' || Number.isInteger(value));
  const pairs = values.map((value, r) => {
    const margin = margins[r] ?? null;
    if (typeof value === 'number' && typeof margin === 'number') return roundToMargin(value, margin, whole);
    return [showValue(value), value === null ? null : showValue(margin)] as const;
  });
  const shown = alignPoints(pairs.map(([, margin]) => margin));
  const width = shown.reduce((widest, margin) => Math.max(widest, margin?.length ?? 0), 0);
  return alignPoints(pairs.map(([value]) => value)).map((value, r) => {
    const margin = shown[r];
    return margin ? `${value} ± ${margin.padStart(width)}` : value;
  });
}

function showValue(value: Value): string | null {
  if (value === null) return null;
  return typeof value === 'number' && !Number.isInteger(value) ? significant(value, 15) : String(value);
}
