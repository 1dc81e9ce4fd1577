import type { Value } from '@hushql/core';
import type { AnswerColumn } from '../compiler/messages.ts';
import { showValue, toMargin } from '../format.ts';
import type { Pair } from './pair.ts';

export interface Measure extends AnswerColumn {
  /** Its position among the answer's columns. */
  readonly index: number;
}

export const isNumeric = ({ type }: AnswerColumn) => type === 'integer' || type === 'float' || type === 'decimal';

export function measuresOf(columns: readonly AnswerColumn[]): Measure[] {
  return columns.flatMap((column, index) => (column.measured ? { ...column, index } : []));
}

export function showMeasured(value: Value, margin: number | undefined, { type }: AnswerColumn): string {
  return typeof value === 'number' ? toMargin(value, margin, type === 'integer') : showValue(value);
}

export function labelOf({ names }: Pick<Pair, 'names'>): string {
  return names.map(showValue).join(', ');
}

export function numberIn(value: Value | undefined): number | undefined {
  return typeof value === 'number' ? value : undefined;
}
