import { bug, type Expr, x } from '@hushql/core';
import { refuse } from '../errors.ts';
import { isCall } from '../plan/conditions.ts';
import { asInterval, type Operand, totalSeconds } from './intervals.ts';

export const OPPOSITE: Readonly<Record<string, string>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

const BUILDERS: Readonly<Record<string, 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'same'>> = {
  '=': 'eq',
  '<>': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
  'is not distinct from': 'same',
};

export function compare(operator: string, left: Operand, right: Operand): Expr {
  const builder = BUILDERS[operator];
  if (!builder) throw bug(`${operator} is not a comparison`);
  if (left.kind === 'interval' || right.kind === 'interval') {
    return x[builder](totalSeconds(asInterval(left)), totalSeconds(asInterval(right)));
  }
  // A date plus an interval is a timestamp. Compared as one, the column on the other side would not be narrowed.
  const [leftDay, rightDay] = [asDate(left), asDate(right)];
  return leftDay && rightDay ? x[builder](leftDay, rightDay) : x[builder](left, right);
}

/** The date, if this is one or is sure to be its midnight. */
export function asDate(expr: Expr): Expr | undefined {
  if (expr.type !== 'timestamp') return expr.type === 'date' ? expr : undefined;
  if (expr.kind === 'literal') {
    const [day, time] = String(expr.value).split(' ');
    return day && time === '00:00:00' ? x.literal(day, 'date') : undefined;
  }
  return isCall(expr, 'cast') && expr.args[0]?.type === 'date' ? expr.args[0] : undefined;
}

/** Rows are equal part by part, and ordered by the first part that differs. */
export function compareRows(operator: string, left: readonly Expr[], right: readonly Expr[]): Expr {
  if (left.length !== right.length) {
    const message = `cannot compare a row of ${left.length} values with one of ${right.length}`;
    refuse('column-count-mismatch', message, 'give both sides the same length', undefined);
  }
  const each = (sign: string, i: number) => compare(sign, left[i] as Expr, right[i] as Expr);
  if (operator === '<>') return x.or(...left.map((_, i) => each(operator, i)));
  if (!/^[<>]/.test(operator)) return x.and(...left.map((_, i) => each(operator, i)));
  let result = each(operator, left.length - 1);
  for (let i = left.length - 2; i >= 0; i--) result = x.or(each(operator.charAt(0), i), x.and(each('=', i), result));
  return result;
}
