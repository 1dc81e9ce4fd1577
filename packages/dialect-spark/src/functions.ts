import { type AggregateSpelling, call, infix, type Spelling, type Sql, sql } from '@hushql/render';
import { matching } from './patterns.ts';

const narrow = (n: Sql) => sql`try_cast(${n} AS int)`;
const wide = (n: Sql) => sql`CAST(${n} AS bigint)`;
const counting = (name: string) => (value: Sql) => wide(call(name)(value));

/** Spark's `least` and `greatest` want two arguments. */
const extreme =
  (name: string): Spelling =>
  (...args) =>
    args.length > 1 ? call(name)(...args) : args[0];

/** Spark's `floor` and `ceil` give a bigint. From 2⁵² on, every double is whole. */
const whole = (round: (a: Sql) => Sql) => (a: Sql) =>
  sql`if(abs(${a}) < 4503599627370496D, CAST(${round(a)} AS double), ${a})`;

export const functions: Readonly<Record<string, Spelling>> = {
  divide: (a, b) => infix(a.type === 'integer' ? 'div' : '/')(a, b),
  floor: whole(call('floor')),
  ceil: whole(call('ceil')),
  whole_part: whole(wide),
  round_even: call('rint'),
  least: extreme('least'),
  greatest: extreme('greatest'),
  not_distinct: infix('<=>'),

  // PostgreSQL maps each character to one character, where Spark turns ß into SS, and a final Σ into ς.
  upper: (text) => sql`if(length(upper(${text})) = length(${text}), upper(${text}),
      array_join(transform(split(${text}, ''), c -> if(length(upper(c)) = 1, upper(c), c)), ''))`,
  lower: (text) => sql`lower(replace(replace(${text}, 'Σ', 'σ'), 'İ', 'i'))`,
  length: counting('length'),
  ascii: counting('ascii'),
  position: (needle, haystack) => wide(sql`instr(${haystack}, ${needle})`),
  substring: (text, start, count) => sql`substr(${text}, ${narrow(start)}, ${narrow(count)})`,
  ltrim: (text, characters) => sql`trim(LEADING ${characters} FROM ${text})`,
  rtrim: (text, characters) => sql`trim(TRAILING ${characters} FROM ${text})`,
  split_part: (text, delimiter, n) => sql`split_part(${text}, ${delimiter}, ${narrow(n)})`,
  ...matching,

  to_days: counting('unix_date'),
  from_days: (days) => sql`date_from_unix_date(${narrow(days)})`,
  to_micros: (moment) => sql`unix_micros(CAST(${moment} AS timestamp_ltz))`,
  from_micros: (n) => sql`CAST(timestamp_micros(${n}) AS timestamp_ntz)`,
  year: counting('year'),
  month: counting('month'),
  day: counting('day'),
  first_of_month: (year, month) => sql`make_date(${narrow(year)}, ${narrow(month)}, 1)`,
};

/** Spark sums bigints in 64 bits, and these in 38 digits. */
const exact = (n: Sql) => sql`CAST(${n} AS decimal(28, 0))`;

export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  sum: (call, value) => sql`try_cast(${call('sum', exact(value))} AS bigint)`,
  wide_sum: (call, value) => sql`CAST(${call('sum', exact(value))} AS double)`,
  row_number: (call) => wide(call('row_number')),
  rank: (call) => wide(call('rank')),
  dense_rank: (call) => wide(call('dense_rank')),
};
