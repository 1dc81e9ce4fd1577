import type { Interval } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import type { Expr } from '../expr.ts';
import { extent, FIRST_DAY, intervalsOf, LAST_DAY, numeric } from '../ranges/numbers.ts';
import * as fn from './all.ts';
import { monthsLater } from './days.ts';
import { anyNull, type DefinedEntry, defined, foldByRange, takes } from './entry.ts';

const MICROS_PER_DAY = 86_400_000_000;

/** Folded on literals, so that an engine can compare `date '1998-12-01' - interval '90' day` with an index. */
function shift(entry: DefinedEntry): FunctionDef {
  const def: FunctionDef = defined({ ...entry, fold: (call) => foldByRange(def, call) });
  return def;
}

const microsLater = (timestamp: Expr, micros: Expr) =>
  x.call(fn.from_micros, [x.add(x.call(fn.to_micros, [timestamp]), micros)]);

const counted = [takes(['date', 'integer'], 'date'), takes(['timestamp', 'integer'], 'timestamp')];

export const add_days = shift({
  name: 'add_days',
  signatures: counted,
  define: ({ args: [start, days], type }) =>
    type === 'date' ? x.add(start, days) : microsLater(start, x.mul(days, MICROS_PER_DAY)),
});

export const add_seconds = shift({
  name: 'add_seconds',
  signatures: [takes(['timestamp', 'integer'], 'timestamp'), takes(['timestamp', 'float'], 'timestamp')],
  define: ({ args: [start, seconds] }) => microsLater(start, x.cast(x.mul(seconds, 1_000_000), 'integer')),
});

/** More months than this lead out of the calendar from anywhere in it. */
const ALL_MONTHS = 120_000;

export const months_later = shift({
  name: 'months_later',
  internal: true,
  signatures: [takes(['date', 'integer'], 'date')],
  define({ args: [date, months] }) {
    const index = x.add(x.add(x.mul(x.call(fn.year, [date]), 12), x.call(fn.month, [date])), months);
    const first = (month: Expr) => x.call(fn.first_of_month, [x.div(month, 12), x.add(x.mod(month, 12), 1)]);
    // December 9999 has no next month, and least() ignores that NULL.
    return x.least(x.add(first(x.sub(index, 1)), x.sub(x.call(fn.day, [date]), 1)), x.sub(first(index), 1));
  },
  range([dates, months]) {
    const later = (day: number, count: number, open: number) =>
      Number.isFinite(day + count) ? monthsLater(day, Math.min(Math.max(count, -ALL_MONTHS), ALL_MONTHS)) : open;
    const [fewest, most] = extent(months);
    const list = (fewest > most ? [] : intervalsOf(dates)).map(
      ([first, last]): Interval => [
        later(Math.ceil(first), fewest, -Infinity),
        later(Math.floor(last), most, Infinity),
      ],
    );
    const leaves = list.some(([first, last]) => first < FIRST_DAY || last > LAST_DAY);
    return numeric('date', list, { nullable: anyNull([dates, months]) || leaves });
  },
});

export const time_of_day = defined({
  name: 'time_of_day',
  internal: true,
  signatures: [takes(['timestamp'], 'integer')],
  define: ({ args: [at] }) =>
    x.sub(x.call(fn.to_micros, [at]), x.mul(x.call(fn.to_days, [x.cast(at, 'date')]), MICROS_PER_DAY)),
  bounds: () => numeric('integer', [[0, MICROS_PER_DAY - 1]], { nullable: true }),
  total: true,
});

export const add_months = shift({
  name: 'add_months',
  signatures: counted,
  define({ args: [start, months], type }) {
    const date = x.call(months_later, [x.cast(start, 'date'), months]);
    return type === 'date' ? date : microsLater(x.cast(date, type), x.call(time_of_day, [start]));
  },
});

export const make_date = shift({
  name: 'make_date',
  signatures: [takes(['integer', 'integer', 'integer'], 'date')],
  define({ args: [year, month, day] }) {
    const date = x.add(x.call(fn.first_of_month, [year, month]), x.sub(x.clamp(day, 1, 31), 1));
    return x.when(x.eq(x.call(fn.day, [date]), day), date);
  },
});
