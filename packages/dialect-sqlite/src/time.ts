import { type Spelling, type Sql, sql } from '@hushql/render';

// A date is the text YYYY-MM-DD, and a timestamp adds HH:MM:SS and a fraction with no zero at its end. Both sort as text.

const digits = (shape: string) => sql.lit(shape.replaceAll('9', '[0-9]'));
const DATE = digits('9999-99-99');
const SECONDS = digits('9999-99-99 99:99:99');

/** SQLite misplaces some days before the year 400. The calendar repeats after 146097 days, so it is asked about 2000 to 2399. */
function dateOf(daysSinceYearZero: Sql): Sql {
  const date = sql`date(2451544.5 + ${daysSinceYearZero} % 146097)`;
  return sql`(printf('%04d', ${daysSinceYearZero} / 146097 * 400 + substr(${date}, 1, 4) - 2000) || substr(${date}, 5))`;
}

const withoutZeros = (fraction: Sql) => sql`rtrim(rtrim(${fraction}, '0'), '.')`;
const field = (start: number, length: number) => (date: Sql) =>
  sql`CAST(substr(${date}, ${sql.lit(start)}, ${sql.lit(length)}) AS INTEGER)`;

export const timeFunctions: Readonly<Record<string, Spelling>> = {
  to_days: (date) => sql`CAST(julianday(${date}) - 2440587.5 AS INTEGER)`,
  from_days: (days) => dateOf(sql`(${days} + 719528)`),
  to_micros: (moment) =>
    sql`(strftime('%s', substr(${moment}, 1, 19)) * 1000000 + substr(substr(${moment}, 21) || '000000', 1, 6))`,
  from_micros(n) {
    const micros = sql`(${n} + 62167219200000000)`;
    const time = sql`time(${micros} / 1000000 % 86400, 'unixepoch')`;
    return sql`(${dateOf(sql`${micros} / 86400000000`)} || ' ' || ${time} || ${withoutZeros(sql`printf('.%06d', ${micros} % 1000000)`)})`;
  },
  year: field(1, 4),
  month: field(6, 2),
  day: field(9, 2),
  first_of_month: (year, month) => sql`(substr(10000 + ${year}, 2) || '-' || substr(100 + ${month}, 2) || '-01')`,
};

/** Text as a date or a timestamp, or NULL. `usual` is tried first, since text in SQLite's own form needs no repair. */
export function parseMoment(text: Sql, type: 'date' | 'timestamp', usual = text): Sql {
  const own = sql`${sql.raw(type === 'date' ? 'date' : 'datetime')}(julianday(${usual}))`;
  const shape = type === 'date' ? DATE : SECONDS;
  // Only text of this shape reaches julianday, which would read 'now' as well.
  const isUsual = sql`${usual} GLOB ${shape} AND ${usual} >= '1000-' AND ${own} = ${usual}`;
  return sql`CASE WHEN ${isUsual} THEN ${usual} ELSE ${repaired(text, type)} END`;
}

/** Pads the month, the day and the hour, fills in the time, and checks that the moment exists. */
function repaired(text: Sql, type: 'date' | 'timestamp'): Sql {
  const s = sql`w.s`;
  const pad = (at: number, after: string) =>
    sql`w.step = ${sql.lit(at)} AND ${s} || ' ' GLOB ${sql.lit(`${'?'.repeat(at)}[0-9]${after}*`)} THEN substr(${s}, 1, w.step) || '0' || substr(${s}, w.step + 1)`;
  const fill = sql`w.step = 14 THEN ${s} || CASE length(${s}) WHEN 10 THEN ' 00:00:00' WHEN 16 THEN ':00' ELSE '' END`;
  const next = sql`CASE WHEN ${pad(5, '-')} WHEN ${pad(8, ' ')} WHEN ${pad(11, ':')} WHEN ${fill} ELSE ${s} END`;
  const steps = sql`SELECT 5, replace(trim(${text}), 'T', ' ') UNION ALL SELECT w.step + 3, ${next} FROM w WHERE w.step <= 14`;

  const alike = sql`(2000 + substr(${s}, 1, 4) % 400) || substr(${s}, 5, 15)`;
  const fraction = sql`(length(${s}) = 19 OR length(${s}) <= 29 AND substr(${s}, 20) GLOB '.[0-9]*' AND ltrim(substr(${s}, 21), '0123456789') = '')`;
  const exists = sql`substr(${s}, 1, 19) GLOB ${SECONDS} AND ${s} NOT GLOB '0000*' AND ${fraction} AND datetime(julianday(${alike})) = ${alike}`;
  const result =
    type === 'date' ? sql`substr(${s}, 1, 10)` : sql`substr(${s}, 1, 19) || ${withoutZeros(sql`substr(${s}, 20, 7)`)}`;
  return sql`(WITH RECURSIVE w(step, s) AS (${steps}) SELECT ${result} FROM w WHERE w.step > 14 AND ${exists})`;
}
