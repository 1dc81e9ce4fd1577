import { type AggregateSpelling, call, infix, type Operand, type Spelling, type Sql, sql } from '@hushql/render';
import { toInteger } from './casts.ts';
import { text } from './text.ts';
import { time } from './time.ts';

/** Joins and IN compare bits, which tell -0 from 0. */
function keyed(value: Operand): Sql {
  return (value.type === 'float' || value.type === 'decimal') && value.constant === undefined
    ? sql`(${value} + 0)`
    : value;
}

const equality = (operator: string) => (a: Operand, b: Operand) => infix(operator)(keyed(a), keyed(b));

export const functions: Readonly<Record<string, Spelling>> = {
  // The plain forms would fail on a zero that lies beneath a guard's NULL.
  divide: (a, b) => (a.type === 'integer' ? sql`intDivOrZero(${a}, ${b})` : infix('/')(a, b)),
  remainder: call('moduloOrZero'),
  abs: (a) => (a.type === 'integer' ? sql`toInt64(abs(${a}))` : sql`abs(${a})`),
  // The engine's `pow` is wrong for a subnormal base, so that is scaled by 2⁶⁴ first.
  power: (a, b) => sql`if(abs(${a}) < 1e-300, pow(${a} * exp2(64), ${b}) * exp2(-64 * ${b}), pow(${a}, ${b}))`,
  bit_and: call('bitAnd'),
  bit_or: call('bitOr'),
  whole_part: call('trunc'),
  round_even: call('round'),

  eq: equality('='),
  ne: equality('<>'),
  not_distinct: equality('IS NOT DISTINCT FROM'),
  // ClickHouse's IN passes over a NULL in the list.
  in(a, ...list) {
    if (list.every(({ constant }) => (constant ?? null) !== null)) return sql`(${keyed(a)} IN (${sql.join(list)}))`;
    return infix('OR')(...list.map((item) => equality('=')(a, item)));
  },

  ...text,
  ...time,
};

/** Over no rows, or outside a frame, an aggregate gives its type's default, which is NULL only for a Nullable. */
const nullable = (value: Sql) => sql`toNullable(${value})`;
const picking =
  (name: string): AggregateSpelling =>
  (call, value) =>
    call(name, nullable(value));
const counting =
  (name: string): AggregateSpelling =>
  (call, ...args) =>
    sql`toInt64(${call(name, ...args)})`;

/** The engine wants a default of exactly the value's type, so a marker says where there is no such row. */
const neighbour =
  (name: string): AggregateSpelling =>
  (call, value, offset, fallback) => {
    const distance = sql.lit(Number(offset?.constant ?? 1));
    const found = call(name, nullable(value), distance);
    return fallback ? sql`if(${call(name, sql`toNullable(1)`, distance)} IS NULL, ${fallback}, ${found})` : found;
  };

export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  count: counting('count'),
  min: picking('min'),
  max: picking('max'),
  sum: (call, value) => toInteger(call('sum', sql`toInt128(${nullable(value)})`)),
  wide_sum: (call, value) => sql`toFloat64(${call('sum', sql`toInt128(${nullable(value)})`)})`,
  row_number: counting('row_number'),
  rank: counting('rank'),
  dense_rank: counting('dense_rank'),
  ntile: (call, buckets) => sql`toInt64(${call('ntile', sql.lit(Number(buckets.constant)))})`,
  lag: neighbour('lag'),
  lead: neighbour('lead'),
  first_value: picking('first_value_respect_nulls'),
  last_value: picking('last_value_respect_nulls'),
};
