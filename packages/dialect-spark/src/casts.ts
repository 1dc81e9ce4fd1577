import type { ScalarType, Value } from '@hushql/core';
import { type Operand, patterns, type Sql, sql } from '@hushql/render';

export const types = {
  integer: 'bigint',
  float: 'double',
  decimal: 'double',
  text: 'string',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'timestamp_ntz',
} as const;

const tryCast = (value: Sql, type: ScalarType) => sql`try_cast(${value} AS ${sql.raw(types[type])})`;

export function literal(value: Value, type: ScalarType): Sql | undefined {
  if (value === null || type === 'text' || type === 'boolean') return undefined;
  if (type === 'date' || type === 'timestamp') return sql`${sql.raw(types[type].toUpperCase())} ${sql.lit(value)}`;
  const digits = type === 'integer' ? `${BigInt(value)}L` : `${Number(value)}D`;
  return sql.raw(digits.startsWith('-') ? `(${digits})` : digits);
}

export function read(column: Sql, type: ScalarType): Sql {
  // A stored collation such as UTF8_LCASE would merge keys, and show whichever spelling the engine met first.
  if (type === 'text') return sql`make_valid_utf8(CAST(${column} AS string) COLLATE UTF8_BINARY)`;
  return type === 'float' || type === 'decimal' ? sql`nanvl(${tryCast(column, type)}, NULL)` : tryCast(column, type);
}

export function cast(value: Operand, to: ScalarType): Sql | undefined {
  if (value.type === 'text') return fromText(value, to);
  if (to === 'text' && (value.type === 'float' || value.type === 'decimal')) return doubleToText(value);
  return tryCast(value, to);
}

/** Text is matched first, since Spark would also take `1d`, `0x1p3`, `NaN`, and a year alone as a date. */
function fromText(text: Sql, to: ScalarType): Sql | undefined {
  const matches = (pattern: string) => sql`${text} RLIKE ${sql.lit(pattern.replace(/\$$/, String.raw`\z`))}`;
  const value = tryCast(text, to);
  switch (to) {
    case 'integer':
      return sql`CASE WHEN ${matches(patterns.integer)} THEN ${value} END`;
    case 'float':
    case 'decimal': {
      const fits = sql`(abs(${value}) BETWEEN 5e-324D AND 1.7976931348623157e308D OR NOT ${matches('^[^eE]*[1-9]')})`;
      return sql`CASE WHEN ${matches(patterns.float)} AND ${fits} THEN ${value} END`;
    }
    case 'date':
    case 'timestamp':
      return sql`CASE WHEN ${matches(patterns.timestamp)} THEN ${value} END`;
    case 'boolean':
    case 'text':
      return undefined;
  }
}

/** The fewest digits that give the number back. Java's own text can have more, such as 1.9999999999999998E23 for 2e23. */
function doubleToText(value: Sql): Sql {
  const tries = [0, 14, 15, 16].map((digits) => sql`format_string(${sql.lit(`%.${digits}e`)}, ${value})`);
  const shortest = sql`get(filter(array(${sql.join(tries)}), c -> try_cast(c AS double) = ${value}), 0)`;
  const plain = sql`CAST(try_cast(${shortest} AS decimal(38, 22)) AS string)`;
  const written = sql`if(abs(${value}) >= 1e-4D AND abs(${value}) < 1e15D, ${plain}, ${shortest})`;
  return sql`if(${value} = 0, '0', regexp_replace(${written}, ${sql.lit(String.raw`(\.[0-9]*[1-9])0*|\.0*`)}, '$1'))`;
}
