import { patterns, type Spelling, type Sql, sql } from '@hushql/render';

// ClickHouse's dates begin in 1900 and end in 2299. So a date is computed as the text YYYY-MM-DD, and a timestamp as
// YYYY-MM-DD HH:MM:SS.ffffff, which sort as the moments do. Its Julian day functions cover the years 0 to 9999.

const MIDNIGHT = ' 00:00:00.000000';
const JULIAN_1970 = sql`40587`;
const DAY = sql`toInt64(86400000000)`;
/** Adding this many days makes every count of microseconds positive, so that division rounds down. */
const DAYS_BEFORE_1970 = sql`719162`;

const field = (text: Sql, start: number, length: number) =>
  sql`toInt64OrNull(substring(${text}, ${sql.lit(start)}, ${sql.lit(length)}))`;
const padded = (n: Sql, width: number) => sql`leftPad(toString(${n}), ${sql.lit(width)}, '0')`;
const toDays = (date: Sql) => sql`(toInt64(toModifiedJulianDayOrNull(${date})) - ${JULIAN_1970})`;
const fromDays = (days: Sql) => sql`fromModifiedJulianDayOrNull(toInt32(${days} + ${JULIAN_1970}))`;

export const dateOf = (moment: Sql): Sql => sql`substring(${moment}, 1, 10)`;

/** Fills in whatever a date or a timestamp lacks at its end. */
export const timestampOf = (start: Sql): Sql =>
  sql`substring(concat(${start}, substring(${sql.lit(MIDNIGHT)}, greatest(toInt64(length(${start})) - 9, 1))), 1, 26)`;

export const timestampLiteral = (value: string) => value + MIDNIGHT.slice(value.length - 10);

export const timestampToText = (moment: Sql): Sql =>
  sql`replaceRegexpOne(${moment}, ${sql.lit(String.raw`\.?0{1,6}$`)}, '')`;

export function momentFromText(text: Sql, type: 'date' | 'timestamp'): Sql {
  // Puts a 0 before each number, and takes it away again from those that had two digits.
  const widened = sql`replaceRegexpAll(replaceOne(trimBoth(${text}), 'T', ' '), '([- :])', ${sql.lit(String.raw`\10`)})`;
  const regular = sql`replaceRegexpAll(${widened}, '([- :])0([0-9]{2})', ${sql.lit(String.raw`\1\2`)})`;
  return sql`if(match(${text}, ${sql.lit(patterns.timestamp)}), ${(type === 'date' ? dateOf : timestampOf)(regular)}, NULL)`;
}

export const time: Readonly<Record<string, Spelling>> = {
  to_days: toDays,
  from_days: fromDays,
  to_micros(moment) {
    const seconds = sql`((${field(moment, 12, 2)} * 60 + ${field(moment, 15, 2)}) * 60 + ${field(moment, 18, 2)})`;
    return sql`(${toDays(dateOf(moment))} * ${DAY} + ${seconds} * 1000000 + ${field(moment, 21, 6)})`;
  },
  from_micros(micros) {
    const since = sql`(${micros} + ${DAYS_BEFORE_1970} * ${DAY})`;
    const clock = sql`toString(fromUnixTimestamp64Micro(toInt64(${since} % ${DAY}), 'UTC'))`;
    return sql`concat(${fromDays(sql`intDiv(${since}, ${DAY}) - ${DAYS_BEFORE_1970}`)}, substring(${clock}, 11))`;
  },
  year: (date) => field(date, 1, 4),
  month: (date) => field(date, 6, 2),
  day: (date) => field(date, 9, 2),
  first_of_month: (year, month) => sql`concat(${padded(year, 4)}, '-', ${padded(month, 2)}, '-01')`,
};
