import { sql } from 'kysely';
import type { Spelling, Sql } from '../dialect.ts';
import { call, infix } from './forms.ts';

const SAME_NAME =
  `coalesce nullif least greatest abs floor ceil sqrt exp ln log10 power sin cos tan asin acos atan atan2
  upper lower reverse md5 ltrim rtrim replace`.split(/\s+/);

const narrow = (n: Sql) => sql`CAST(${n} AS integer)`;
const wide = (n: Sql) => sql`CAST(${n} AS bigint)`;

/** The catalogue's primitives, as PostgreSQL spells them. Their operands are guarded already. */
export const functions: Readonly<Record<string, Spelling>> = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, call(name)])),
  add: infix('+'),
  subtract: infix('-'),
  multiply: infix('*'),
  divide: infix('/'),
  remainder: infix('%'),
  negate: (a) => sql`(- ${a})`,
  bit_and: infix('&'),
  bit_or: infix('|'),
  canonical: (a) => sql`(${a} + 0)`,

  eq: infix('='),
  ne: infix('<>'),
  lt: infix('<'),
  le: infix('<='),
  gt: infix('>'),
  ge: infix('>='),
  not_distinct: infix('IS NOT DISTINCT FROM'),
  is_null: (a) => sql`(${a} IS NULL)`,
  not: (a) => sql`(NOT ${a})`,
  and: infix('AND'),
  or: infix('OR'),
  in: (a, ...list) => sql`(${a} IN (${sql.join(list)}))`,

  concat_op: infix('||'),
  length: (text) => wide(sql`length(${text})`),
  ascii: (text) => wide(sql`ascii(${text})`),
  position: (needle, haystack) => wide(sql`strpos(${haystack}, ${needle})`),
  substring: (text, start, count) => sql`substr(${text}, ${narrow(start)}, ${narrow(count)})`,
  split_part: (text, delimiter, n) => sql`split_part(${text}, ${delimiter}, ${narrow(n)})`,
  like: infix('LIKE'),
  regexp_like: call('regexp_like'),
  regexp_substr: (text, pattern, flags) => sql`regexp_substr(${text}, ${pattern}, 1, 1, ${flags})`,
  regexp_replace: call('regexp_replace'),

  to_days: (date) => wide(sql`${date} - DATE '1970-01-01'`),
  from_days: (days) => sql`(DATE '1970-01-01' + ${narrow(days)})`,
  to_micros: (moment) => wide(sql`extract(epoch FROM ${moment}) * 1000000`),
  // An interval is multiplied as a double, which cannot hold the whole count.
  from_micros: (n) =>
    sql`(TIMESTAMP '1970-01-01' + ${n} / 86400000000 * INTERVAL '1 day' + ${n} % 86400000000 * INTERVAL '1 microsecond')`,
  year: (date) => wide(sql`extract(year FROM ${date})`),
  month: (date) => wide(sql`extract(month FROM ${date})`),
  day: (date) => wide(sql`extract(day FROM ${date})`),
  first_of_month: (year, month) => sql`make_date(${narrow(year)}, ${narrow(month)}, 1)`,
};
