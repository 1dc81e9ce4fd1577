import { call, infix, type Operand, type Spelling, sql } from '@hushql/render';

/** Without `s`, a dot does not match a newline. */
const options = (flags: Operand) => sql.lit(`s${flags.constant ?? ''}`);

export const functions: Readonly<Record<string, Spelling>> = {
  divide: (a, b) => infix(a.type === 'integer' ? '//' : '/')(a, b),
  whole_part: call('trunc'),
  // These two are macros that copy an operand. Written out, the copies are counted, and nested calls stay small.
  nullif: (a, b) => sql`CASE WHEN ${a} = ${b} THEN NULL ELSE ${a} END`,
  split_part: (text, delimiter, n) =>
    sql`CASE WHEN ${text} IS NOT NULL AND ${delimiter} IS NOT NULL AND ${n} IS NOT NULL THEN coalesce(string_split(${text}, ${delimiter})[${n}], '') END`,

  // PostgreSQL leaves ß as it is.
  upper: (text) =>
    sql`CASE WHEN contains(${text}, 'ß') THEN list_aggregate([upper(part) FOR part IN string_split(${text}, 'ß')], 'string_agg', 'ß') ELSE upper(${text}) END`,
  length: call('length'),
  position: (needle, haystack) => sql`strpos(${haystack}, ${needle})`,
  substring: call('substr'),
  // The built-in keeps a letter and its accents together.
  reverse: (text) => sql`list_aggregate(string_split(${text}, '')[:-:-1], 'string_agg', '')`,
  like(text, pattern) {
    // Only a pattern with no ESCAPE is turned into a fast search.
    const { constant } = pattern;
    if (typeof constant !== 'string' || constant.includes('\\')) return sql`(${text} LIKE ${pattern} ESCAPE '\\')`;
    // The search for several parts is fast only on text with no collation, and this takes it off.
    const hasParts = constant.split('%').filter(Boolean).length > 1 && !constant.includes('_');
    return sql`(${hasParts ? sql`decode(encode(${text}))` : text} LIKE ${pattern})`;
  },
  regexp_like: (text, pattern, flags) => sql`regexp_matches(${text}, ${pattern}, ${options(flags)})`,
  regexp_substr: (text, pattern, flags) =>
    sql`CASE WHEN regexp_matches(${text}, ${pattern}, ${options(flags)}) THEN regexp_extract(${text}, ${pattern}, 0, ${options(flags)}) END`,
  regexp_replace: (text, pattern, replacement, flags) =>
    sql`regexp_replace(${text}, ${pattern}, ${replacement}, ${options(flags)})`,

  to_micros: call('epoch_us'),
  from_micros: call('make_timestamp'),
  year: call('year'),
  month: call('month'),
  day: call('day'),
};
