import { type AggregateSpelling, call, infix, type Operand, type Spelling, type Sql, sql } from '@hushql/render';

/** A stored column is read in this collation, but a constant or a cast has the database's. */
export function byCodePoint(value: Operand): Sql {
  return value.type === 'text' ? sql`(${value} COLLATE "C")` : value;
}

function ordering(spelling: (...args: Sql[]) => Sql): Spelling {
  return (...args) => spelling(...args.map(byCodePoint));
}

/** In the "C" collation only ASCII letters have a case. */
const cased = (text: Sql) => sql`(${text} COLLATE "default")`;
const searched = (text: Operand, flags: Operand) =>
  String(flags.constant).includes('i') ? cased(text) : byCodePoint(text);

const EXTREMES: Readonly<Record<string, string>> = {
  integer: 'int8',
  float: 'float8',
  decimal: 'float8',
  date: 'date_',
};

/** The planner copies an operand's whole expression to each place that names it. These name it once, and keep NULL. */
const clamp: Spelling = (value, low, high) => {
  const prefix = EXTREMES[value.type];
  if (!prefix || low.constant === undefined || high.constant === undefined) return undefined;
  const raised = low.constant === null ? value : call(`${prefix}larger`)(value, low);
  return high.constant === null ? raised : sql`${sql.raw(`${prefix}smaller`)}(${raised}, ${high})`;
};

export const functions: Readonly<Record<string, Spelling>> = {
  clamp,
  lt: ordering(infix('<')),
  le: ordering(infix('<=')),
  gt: ordering(infix('>')),
  ge: ordering(infix('>=')),
  least: ordering(call('least')),
  greatest: ordering(call('greatest')),
  // IS NOT DISTINCT FROM joins only by a nested loop. Arrays hash, and their NULLs are equal.
  not_distinct: (a, b) => sql`(ARRAY[${a}] = ARRAY[${b}])`,

  whole_part: call('trunc'),
  round_even: call('round'),

  upper: (text) => sql`(upper(${cased(text)}) COLLATE "C")`,
  lower: (text) => sql`(lower(${cased(text)}) COLLATE "C")`,
  regexp_like: (text, pattern, flags) => sql`regexp_like(${searched(text, flags)}, ${pattern}, ${flags})`,
  regexp_substr: (text, pattern, flags) =>
    sql`(regexp_substr(${searched(text, flags)}, ${pattern}, 1, 1, ${flags}) COLLATE "C")`,
  regexp_replace: (text, pattern, replacement, flags) =>
    sql`(regexp_replace(${searched(text, flags)}, ${pattern}, ${replacement}, ${flags}) COLLATE "C")`,
};

export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  min: (call, value) => call('min', byCodePoint(value)),
  max: (call, value) => call('max', byCodePoint(value)),
};
