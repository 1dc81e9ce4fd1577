import type { Interval } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { MAX_POINTS } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { nearest } from '../nearest.ts';
import { extent, FIRST_DAY, intervalsOf, limitsOf, numeric, SECONDS_PER_DAY } from '../ranges/numbers.ts';
import * as fn from './all.ts';
import { firstDayOf, monthIndex } from './days.ts';
import { badArgument, constantText, defined, foldByRange, takes } from './entry.ts';
import { PARTS, type Part, sinceMonday } from './parts.ts';

function lookUp<T>(table: Readonly<Record<string, T>>, field: Expr): T {
  const given = constantText(field, 'the field of a date', "date_part('year', born)").toLowerCase();
  const name = [given, given.replace(/s$/, '')].find((candidate) => Object.hasOwn(table, candidate));
  if (name !== undefined) return table[name] as T;
  const close = nearest(given, Object.keys(table));
  const hint = close ? `did you mean \`${close}\`?` : `use one of ${Object.keys(table).join(', ')}`;
  throw badArgument(`\`${given.slice(0, 40)}\` is not a field that can be used here`, hint);
}

const TEMPORAL = ['date', 'timestamp'] as const;

/** A decimal, as in PostgreSQL, so that `extract(year FROM d) / 10` has a fraction. */
export const date_part = defined({
  name: 'date_part',
  aliases: ['extract'],
  signatures: TEMPORAL.map((type) => takes(['text', type], 'decimal')),
  total: true,
  check: ([field]) => void lookUp<Part>(PARTS, field),
  define: ({ args: [field, at] }) => x.cast(lookUp<Part>(PARTS, field).of(at), 'decimal'),
  bounds(_, { args: [field] }) {
    const { bounds } = lookUp<Part>(PARTS, field);
    return bounds && numeric('decimal', [bounds], { nullable: true, whole: true });
  },
});

/** Cuts time into numbered periods. */
interface Period {
  /** The number of the period that holds a moment, and when a period starts, both in seconds. */
  index(seconds: number): number;
  start(index: number): number;
  truncate(at: Expr): Expr;
}

function fixed(length: number, truncate: Period['truncate'], origin = 0): Period {
  return { index: (seconds) => Math.floor((seconds - origin) / length), start: (i) => i * length + origin, truncate };
}

function ofSeconds(length: number): Period {
  return fixed(length, (at) => {
    if (at.type === 'date') return at;
    return x.call(fn.from_micros, [
      x.sub(x.call(fn.to_micros, [at]), x.mod(x.call(fn.time_of_day, [at]), length * 1e6)),
    ]);
  });
}

/** Periods of whole months, one of which starts in January of `firstYear`. */
function ofMonths(length: number, firstYear = 0): Period {
  const down = (n: Expr, step: number, from: number) => (step === 1 ? n : x.sub(n, x.mod(x.sub(n, from), step)));
  return {
    index: (seconds) => Math.floor((monthIndex(Math.floor(seconds / SECONDS_PER_DAY)) - firstYear * 12) / length),
    start: (i) => firstDayOf(i * length + firstYear * 12) * SECONDS_PER_DAY,
    truncate(at) {
      const [year, month] = [PARTS.year.of(at), PARTS.month.of(at)];
      return x.call(
        fn.first_of_month,
        length < 12 ? [year, down(month, length, 1)] : [down(year, length / 12, firstYear), 1],
      );
    },
  };
}

const PERIODS: Readonly<Record<string, Period>> = {
  second: ofSeconds(1),
  minute: ofSeconds(60),
  hour: ofSeconds(3600),
  day: fixed(SECONDS_PER_DAY, (at) => x.cast(at, 'date')),
  week: fixed(7 * SECONDS_PER_DAY, (at) => x.sub(x.cast(at, 'date'), sinceMonday(at)), FIRST_DAY * SECONDS_PER_DAY),
  month: ofMonths(1),
  quarter: ofMonths(3),
  year: ofMonths(12),
  decade: ofMonths(120),
  century: ofMonths(1200, 1),
  millennium: ofMonths(12_000, 1),
};

export const date_trunc: FunctionDef = defined({
  name: 'date_trunc',
  signatures: TEMPORAL.map((type) => takes(['text', type], type)),
  check: ([field]) => void lookUp(PERIODS, field),
  fold: (call) => foldByRange(date_trunc, call),
  define: ({ args: [field, at], type }) => x.cast(lookUp(PERIODS, field).truncate(at), type),
  range([, moments], { args: [field], type }) {
    const { index, start } = lookUp(PERIODS, field);
    const unit = type === 'date' ? SECONDS_PER_DAY : 1;
    const indexOf = (ordinal: number) => (Number.isFinite(ordinal) ? index(Math.floor(ordinal) * unit) : ordinal);
    const startOf = (i: number) => (Number.isFinite(i) ? start(i) / unit : i);
    const spans = intervalsOf(moments).map(([first, last]): Interval => [indexOf(first), indexOf(last)]);
    const few = spans.reduce((count, [first, last]) => count + last - first + 1, 0) <= MAX_POINTS;
    const periods = few
      ? spans.flatMap(([first, last]) =>
          Array.from({ length: last - first + 1 }, (_, i): Interval => [first + i, first + i]),
        )
      : spans;
    // The first decade starts in the year 0, which does not exist.
    const [least] = limitsOf(type);
    const nullable = moments.nullable || startOf(indexOf(Math.max(extent(moments)[0], least))) < least;
    return numeric(
      type,
      periods.map(([first, last]) => [startOf(first), startOf(last)]),
      { nullable },
    );
  },
});
