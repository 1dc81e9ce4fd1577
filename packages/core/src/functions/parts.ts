import type { Interval } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { Expr } from '../expr.ts';
import { FIRST_DAY } from '../ranges/numbers.ts';
import * as fn from './all.ts';

const dateOf = (at: Expr) => x.cast(at, 'date');
const days = (at: Expr) => x.call(fn.to_days, [dateOf(at)]);
const micros = (at: Expr) => (at.type === 'date' ? x.mul(days(at), 0) : x.call(fn.time_of_day, [at]));
const year = (at: Expr) => x.call(fn.year, [dateOf(at)]);
const month = (at: Expr) => x.call(fn.month, [dateOf(at)]);
const dayOfYear = (at: Expr) => x.add(x.sub(dateOf(at), x.call(fn.first_of_month, [year(at), 1])), 1);
const microseconds = (at: Expr) => x.mod(micros(at), 60_000_000);
/** Which run of `size` the number `n` is in, both counted from 1. */
const run = (n: Expr, size: number) => x.div(x.add(n, size - 1), size);
const decimal = (n: Expr) => x.cast(n, 'decimal');

/** The calendar's first day is a Monday. */
export const sinceMonday = (at: Expr): Expr => x.mod(x.sub(days(at), FIRST_DAY), 7);

/** An ISO week belongs to the year of its Thursday. */
const thursday = (at: Expr) => x.add(dateOf(at), x.sub(3, sinceMonday(at)));

export interface Part {
  of(at: Expr): Expr;
  readonly bounds?: Interval;
}

/** The fields of a date or timestamp. All are integers but those that count fractions of a second. */
export const PARTS = {
  year: { of: year },
  quarter: { of: (at) => run(month(at), 3) },
  month: { of: month },
  week: { of: (at) => run(dayOfYear(thursday(at)), 7), bounds: [1, 53] },
  day: { of: (at) => x.call(fn.day, [dateOf(at)]) },
  dow: { of: (at) => x.mod(x.sub(days(at), FIRST_DAY - 1), 7), bounds: [0, 6] },
  isodow: { of: (at) => x.add(sinceMonday(at), 1), bounds: [1, 7] },
  doy: { of: dayOfYear, bounds: [1, 366] },
  isoyear: { of: (at) => year(thursday(at)) },
  decade: { of: (at) => x.div(year(at), 10) },
  century: { of: (at) => run(year(at), 100) },
  millennium: { of: (at) => run(year(at), 1000) },
  hour: { of: (at) => x.div(micros(at), 3_600_000_000) },
  minute: { of: (at) => x.mod(x.div(micros(at), 60_000_000), 60) },
  second: { of: (at) => x.div(decimal(microseconds(at)), 1_000_000) },
  millisecond: { of: (at) => x.div(decimal(microseconds(at)), 1000) },
  microsecond: { of: microseconds },
  epoch: {
    of: (at) => (at.type === 'date' ? x.mul(days(at), 86_400) : x.div(decimal(x.call(fn.to_micros, [at])), 1_000_000)),
  },
} satisfies Record<string, Part>;
