import {
  type AggregateSpelling,
  call,
  extreme,
  infix,
  type Operand,
  type Spelling,
  type Sql,
  sql,
} from '@hushql/render';

const signed = (n: Sql) => sql`CAST(${n} AS SIGNED)`;

/** A whole double would be stored with a fixed number of digits. */
const double = (name: string) => (a: Sql) => sql`CAST(${sql.raw(name)}(${a}) AS DOUBLE)`;

/**
 * Where `a = b` is a condition, the planner writes one for the other in the conditions beside it, even where they
 * are tested first. `exp(a)` needs no guard if `a` is from a list, but `exp(b)` can overflow. This form hides the equality.
 */
const opaque = (test: Sql) => sql`(${test} = 1)`;

function trim(side: 'LEADING' | 'TRAILING'): Spelling {
  return (text, unwanted) => {
    if (unwanted.constant === null) return sql`CAST(NULL AS CHAR)`;
    if (typeof unwanted.constant !== 'string') return undefined;
    const codes = Array.from(unwanted.constant, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`);
    if (codes.length <= 1) return sql`trim(${sql.raw(side)} ${unwanted} FROM ${text})`;
    const leading = (from: Sql) => sql`regexp_replace(${from}, ${sql.lit(`\\A[${codes.join('')}]+`)}, '')`;
    return side === 'LEADING' ? leading(text) : sql`reverse(${leading(sql`reverse(${text})`)})`;
  };
}

function splitPart(text: Sql, delimiter: Sql, n: Operand): Sql {
  const count = sql`(char_length(${text}) - char_length(replace(${text}, ${delimiter}, ''))) DIV char_length(${delimiter}) + 1`;
  // Counting from the right would cut 'aaa' at 'aa' in another place.
  const place = Number(n.constant) > 0 ? n : sql`if(${n} < 0, greatest(${count} + 1 + ${n}, 0), ${n})`;
  const start = sql`if(${place} > 1, char_length(substring_index(${text}, ${delimiter}, ${place} - 1)) + char_length(${delimiter}), 0) + 1`;
  return sql`substring(substring_index(${text}, ${delimiter}, ${place}), ${start})`;
}

const EPOCH = sql`TIMESTAMP '1970-01-01 00:00:00'`;

export const functions: Readonly<Record<string, Spelling>> = {
  eq: (a, b) => opaque(sql`(${a} = ${b})`),
  in: (a, ...list) => opaque(sql`(${a} IN (${sql.join(list)}))`),
  not_distinct: infix('<=>'),
  least: extreme('least'),
  greatest: extreme('greatest'),

  divide(a, b) {
    if (a.type !== 'integer') return sql`(${a} / ${b})`;
    // MySQL calls -2⁶³ DIV 1 out of range.
    return b.constant !== undefined && b.constant !== 1 ? sql`(${a} DIV ${b})` : sql`if(${b} = 1, ${a}, ${a} DIV ${b})`;
  },
  // These give unsigned results.
  bit_and: (a, b) => signed(sql`${a} & ${b}`),
  bit_or: (a, b) => signed(sql`${a} | ${b}`),
  floor: double('floor'),
  ceil: double('ceil'),

  concat_op: call('concat'),
  length: call('char_length'),
  ascii: (text) => sql`if(${text} = '', 0, CAST(conv(hex(CONVERT(left(${text}, 1) USING utf32)), 16, 10) AS SIGNED))`,
  md5: (text) => sql`CAST(md5(${text}) AS CHAR)`,
  position: call('locate'),
  substring: call('substring'),
  split_part: splitPart,
  ltrim: trim('LEADING'),
  rtrim: trim('TRAILING'),

  to_days: (date) => sql`datediff(${date}, DATE '1970-01-01')`,
  from_days: (days) => sql`(DATE '1970-01-01' + INTERVAL ${days} DAY)`,
  to_micros: (moment) => sql`timestampdiff(MICROSECOND, ${EPOCH}, ${moment})`,
  from_micros: (n) => sql`(${EPOCH} + INTERVAL ${n} MICROSECOND)`,
  year: (date) => signed(sql`year(${date})`),
  month: (date) => signed(sql`month(${date})`),
  day: (date) => signed(sql`day(${date})`),
  first_of_month: (year, month) => sql`(DATE '0001-01-01' + INTERVAL (${year} * 12 + ${month} - 13) MONTH)`,
};

/** MariaDB's take no default. */
function neighbour(name: string): AggregateSpelling {
  return (call, value, offset, fallback) => {
    const at = (what: Sql) => call(name, what, offset ?? sql`1`);
    return fallback ? sql`CASE WHEN ${at(sql`1`)} IS NULL THEN ${fallback} ELSE ${at(value)} END` : at(value);
  };
}

export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  // MySQL's are unsigned, so that a difference below 0 is an error.
  ...Object.fromEntries(
    ['row_number', 'rank', 'dense_rank', 'ntile'].map((name): [string, AggregateSpelling] => [
      name,
      (call, ...args) => signed(call(name, ...args)),
    ]),
  ),
  // MariaDB's have ten decimals.
  percent_rank: (call) => sql`CAST(${call('percent_rank')} AS DOUBLE)`,
  cume_dist: (call) => sql`CAST(${call('cume_dist')} AS DOUBLE)`,
  sum(call, value) {
    const total = call('sum', value);
    return signed(sql`CASE WHEN ${total} BETWEEN -9223372036854775808 AND 9223372036854775807 THEN ${total} END`);
  },
  wide_sum: (call, value) => sql`CAST(${call('sum', value)} AS DOUBLE)`,
  lag: neighbour('lag'),
  lead: neighbour('lead'),
};
