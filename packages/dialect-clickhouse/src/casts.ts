import type { ScalarType, Value } from '@hushql/core';
import { type Operand, patterns, type Sql, sql } from '@hushql/render';
import { dateOf, momentFromText, timestampLiteral, timestampOf, timestampToText } from './time.ts';

export const types = {
  integer: 'Nullable(Int64)',
  float: 'Nullable(Float64)',
  decimal: 'Nullable(Float64)',
  text: 'Nullable(String)',
  boolean: 'Nullable(Bool)',
  date: 'Nullable(String)',
  timestamp: 'Nullable(String)',
} as const;

export const toInteger = (number: Sql): Sql => sql`accurateCastOrNull(${number}, 'Int64')`;

const words = (list: string) => sql.join(list.split(' ').map((word) => sql.lit(word)));

export function literal(value: Value, type: ScalarType): Sql | undefined {
  if (value === null || type === 'text' || type === 'boolean') return undefined;
  if (type === 'integer') return sql`toInt64(${sql.raw(String(BigInt(value)))})`;
  if (type === 'date') return sql.lit(value);
  if (type === 'timestamp') return sql.lit(timestampLiteral(String(value)));
  const digits = /[.e]/.test(String(value)) ? String(Number(value)) : `${Number(value)}.0`;
  return sql.raw(digits.startsWith('-') ? `(${digits})` : digits);
}

/** The stored type is not known here, but it is a constant to the engine, which keeps only the branch for it. */
export function read(column: Sql, type: ScalarType): Sql {
  const is = (names: string) =>
    sql`match(toTypeName(${column}), ${sql.lit(String.raw`^(\w+ity\()?(Nullable\()?(${names})`)})`;
  const text = sql`CAST(${column} AS Nullable(String))`;
  switch (type) {
    case 'text':
      return sql`toValidUTF8(${text})`;
    case 'integer':
      // Casting a UUID, say, would fail only once a row gets that far, which tells that one did.
      return sql`if(${is('U?Int[0-9]|Bool')}, ${toInteger(column)}, ${toInteger(text)})`;
    case 'float':
    case 'decimal': {
      // A Decimal goes through its digits, since the engine's own division can miss the nearest double.
      const value = sql`if(${is('Float|U?Int[0-9]|Bool')}, toFloat64(${column}), toFloat64OrNull(${text}))`;
      return sql`if(isNaN(${value}), NULL, ${value})`;
    }
    case 'boolean':
      return fromText(text, type);
    case 'date':
      return sql`if(${is('Date')}, ${dateOf(text)}, ${fromText(text, type)})`;
    case 'timestamp':
      return sql`if(${is('Date')}, ${timestampOf(text)}, ${fromText(text, type)})`;
  }
}

export function cast(value: Operand, to: ScalarType): Sql {
  if (value.type === 'text') return fromText(value, to);
  switch (to) {
    case 'text':
      return toText(value);
    case 'integer':
      return toInteger(value);
    case 'float':
    case 'decimal':
      return sql`toFloat64(${value})`;
    case 'boolean':
      return sql`(${value} <> 0)`;
    case 'date':
      return dateOf(value);
    case 'timestamp':
      return timestampOf(value);
  }
}

function fromText(text: Sql, to: ScalarType): Sql {
  switch (to) {
    case 'text':
      return text;
    case 'integer':
      return sql`if(match(${text}, ${sql.lit(patterns.integer)}), ${toInteger(sql`toInt256OrNull(trimBoth(${text}))`)}, NULL)`;
    case 'float':
    case 'decimal': {
      const value = sql`toFloat64OrNull(trimBoth(${text}))`;
      const underflows = sql`(${value} = 0 AND match(${text}, '^[^eE]*[1-9]'))`;
      return sql`if(match(${text}, ${sql.lit(patterns.float)}) AND isFinite(${value}) AND NOT ${underflows}, ${value}, NULL)`;
    }
    case 'boolean': {
      const word = sql`lower(trimBoth(${text}))`;
      return sql`multiIf(${word} IN (${words('t tr tru true y ye yes on 1')}), TRUE, ${word} IN (${words('f fa fal fals false n no of off 0')}), FALSE, NULL)`;
    }
    case 'date':
    case 'timestamp':
      return momentFromText(text, to);
  }
}

function toText(value: Operand): Sql {
  if (value.type === 'boolean') return sql`multiIf(${value}, 'true', NOT ${value}, 'false', NULL)`;
  if (value.type === 'timestamp') return timestampToText(value);
  return value.type === 'float' || value.type === 'decimal' ? doubleToText(value) : sql`toString(${value})`;
}

/** ClickHouse writes an exponent below 1e-6 and from 1e21, and PostgreSQL below 1e-4 and from 1e15. */
function doubleToText(value: Sql): Sql {
  const edits = [
    [String.raw`^(-?)0\.0000([1-9])([0-9]*)$`, String.raw`\1\2.\3e-5`],
    [String.raw`^(-?)0\.00000([1-9])([0-9]*)$`, String.raw`\1\2.\3e-6`],
    ...[15, 16, 17, 18, 19, 20].map((n) => [`^(-?[1-9])([0-9]{${n}})([.]([0-9]+))?$`, String.raw`\1.\2\4e${n}`]),
    [String.raw`\.?0*e`, 'e+'],
    [String.raw`\+-`, '-'],
    ['e-([0-9])$', String.raw`e-0\1`],
  ];
  const replaced = (text: Sql, [from, to]: string[]) =>
    sql`replaceRegexpOne(${text}, ${sql.lit(from)}, ${sql.lit(to)})`;
  return edits.reduce(replaced, sql`toString(${value})`);
}
