import { type Expr, fn, fromOrdinal, isNumber, isTemporal, type Span, toOrdinal, x } from '@hushql/core';
import { refuse, unsupported } from '../errors.ts';
import { asDate } from './comparisons.ts';
import { type Amounts, DAY, readInterval, spill } from './interval-text.ts';
import { arithmetic } from './literals.ts';

/** There is no interval type. An interval lives only until it is added to a date, compared, or taken apart. */
export interface Interval {
  readonly kind: 'interval';
  readonly months: Expr;
  readonly days: Expr;
  readonly seconds: Expr;
  /** A difference of timestamps, which keeps its whole days in `seconds` too. */
  readonly elapsed?: boolean;
}

export type Operand = Expr | Interval;

const ZERO: Expr = { kind: 'literal', type: 'integer', value: 0 };

export function scalar(operand: Operand, span: Span | undefined): Expr {
  if (operand.kind !== 'interval') return operand;
  const hint =
    'add it to a date, or take extract(epoch FROM …) for its seconds; a date minus a date is a number of days';
  return unsupported('an interval as a value', hint, span);
}

export function parseInterval(text: string, unit?: string): Interval {
  return constant(readInterval(text, unit));
}

function constant({ months, days, seconds }: Amounts): Interval {
  if (![months, days, Math.trunc(seconds)].every(Number.isSafeInteger)) {
    refuse('invalid-literal', 'this interval is out of range', 'dates lie in the years 1 to 9999', undefined);
  }
  return { kind: 'interval', months: x.literal(months), days: x.literal(days), seconds: x.literal(seconds) };
}

export function asInterval(operand: Operand): Interval {
  if (operand.kind === 'interval') return operand;
  if (operand.kind === 'literal' && typeof operand.value === 'string' && operand.type === 'text')
    return parseInterval(operand.value);
  const hint = "multiply a number by a unit, as in n * INTERVAL '1 day'";
  return refuse('type-mismatch', `an interval is needed, and this is ${operand.type}`, hint, undefined);
}

export function between(from: Expr, to: Expr): Interval {
  const epoch = (time: Expr) => x.call(fn.date_part, ['epoch', x.cast(time, 'timestamp')]);
  return { kind: 'interval', months: ZERO, days: ZERO, seconds: x.sub(epoch(to), epoch(from)), elapsed: true };
}

/** As PostgreSQL compares intervals, with 30 days to a month. */
export function totalSeconds({ months, days, seconds }: Interval): Expr {
  return plus(plus(times(months, x.literal(30 * DAY)), times(days, x.literal(DAY))), seconds);
}

export function intervalPart(field: Expr | undefined, interval: Interval): Expr {
  const name = field?.kind === 'literal' ? String(field.value).toLowerCase() : '';
  if (name === 'epoch' && isZero(interval.months)) return x.cast(totalSeconds(interval), 'decimal');
  if (/^days?$/.test(name) && interval.elapsed) return x.trunc(x.div(x.cast(interval.seconds, 'decimal'), DAY));
  return unsupported('this part of an interval', 'take extract(epoch FROM a - b), and divide the seconds', undefined);
}

export function intervalArithmetic(operator: string, left: Operand, right: Operand): Operand {
  const isTime = (operand: Operand): operand is Expr =>
    operand.kind !== 'interval' &&
    (isTemporal(operand.type) || (operand.kind === 'literal' && (operand.type === 'text' || operand.value === null)));
  const isFactor = (operand: Operand): operand is Expr => operand.kind !== 'interval' && isNumber(operand.type);
  if (right.kind === 'interval') {
    if (operator === '*' && isFactor(left)) return scale(right, left);
    const added = operator === '+' ? right : operator === '-' ? scale(right, x.literal(-1)) : undefined;
    if (added && isTime(left)) return shift(left, added);
    if (added && left.kind === 'interval') {
      const sum = (part: keyof Amounts) => plus(left[part], added[part]);
      return { kind: 'interval', months: sum('months'), days: sum('days'), seconds: sum('seconds') };
    }
  } else if (left.kind === 'interval') {
    if (operator === '+' && isTime(right)) return shift(right, left);
    if (operator === '*' && isFactor(right)) return scale(left, right);
    if (operator === '/' && isFactor(right)) return scale(left, arithmetic('/', x.literal(1, 'decimal'), right));
  }
  const typeOf = (operand: Operand) => (operand.kind === 'interval' ? 'interval' : operand.type);
  const hint = 'an interval can be added to a date or timestamp, or multiplied by a number';
  return refuse('type-mismatch', `cannot compute ${typeOf(left)} ${operator} ${typeOf(right)}`, hint, undefined);
}

function numberOf(expr: Expr): number | undefined {
  return expr.kind === 'literal' && typeof expr.value === 'number' ? expr.value : undefined;
}

function isZero(expr: Expr): boolean {
  return numberOf(expr) === 0;
}

function plus(a: Expr, b: Expr): Expr {
  return isZero(a) ? b : isZero(b) ? a : arithmetic('+', a, b);
}

function times(part: Expr, factor: Expr): Expr {
  return isZero(part) ? part : numberOf(part) === 1 ? factor : arithmetic('*', part, factor);
}

function scale(interval: Interval, factor: Expr): Interval {
  const [months, days, seconds, by] = [interval.months, interval.days, interval.seconds, factor].map(numberOf);
  if (months !== undefined && days !== undefined && seconds !== undefined && by !== undefined) {
    return constant(spill({ months: months * by, days: days * by, seconds: seconds * by }));
  }
  const part = (name: keyof Amounts) => times(interval[name], factor);
  // Zero times NULL is NULL, so one part has to carry the factor.
  if ([months, days, seconds].every((amount) => amount === 0)) return { ...interval, seconds: x.mul(0, factor) };
  if (factor.type === 'integer')
    return { kind: 'interval', months: part('months'), days: part('days'), seconds: part('seconds') };
  if (months !== 0)
    unsupported(
      'a fraction of a month that is not constant',
      'cast the factor to integer, or count in days',
      undefined,
    );
  return { kind: 'interval', months: ZERO, days: ZERO, seconds: times(totalSeconds(interval), factor) };
}

/** The result is a timestamp even for a date, as in PostgreSQL. */
function shift(time: Expr, { months, days, seconds }: Interval): Expr {
  const start = isTemporal(time.type) ? time : x.cast(time, 'timestamp');
  let result = asDate(start) ?? start;
  if (!isZero(months)) result = foldMonths(result, months) ?? x.call(fn.add_months, [result, months]);
  if (!isZero(days)) result = foldDays(result, days) ?? x.call(fn.add_days, [result, days]);
  result = x.cast(result, 'timestamp');
  return isZero(seconds) ? result : x.call(fn.add_seconds, [result, seconds]);
}

const [FIRST_DAY, LAST_DAY] = [-719_162, 2_932_896];

function foldDays(date: Expr, days: Expr): Expr | undefined {
  const count = numberOf(days);
  if (date.kind !== 'literal' || date.type !== 'date' || date.value === null || count === undefined) return undefined;
  return dateAt(toOrdinal(String(date.value), 'date') + count);
}

/** A day that the new month lacks becomes its last. */
function foldMonths(date: Expr, months: Expr): Expr | undefined {
  const count = numberOf(months);
  if (date.kind !== 'literal' || date.type !== 'date' || date.value === null || count === undefined) return undefined;
  const [year = 0, month = 0, day = 0] = String(date.value).split('-').map(Number);
  const ordinal = (monthIndex: number, dayOfMonth: number) =>
    new Date(0).setUTCFullYear(year, monthIndex, dayOfMonth) / (DAY * 1000);
  return dateAt(Math.min(ordinal(month - 1 + count, day), ordinal(month + count, 0)));
}

function dateAt(ordinal: number): Expr {
  return x.literal(ordinal >= FIRST_DAY && ordinal <= LAST_DAY ? fromOrdinal(ordinal, 'date') : null, 'date');
}
