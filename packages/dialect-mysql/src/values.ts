import type { ScalarType, Value } from '@hushql/core';
import { type Operand, patterns, type Sql, sql } from '@hushql/render';
import { MAX_TEXT } from './settings.ts';

/** A bare CHAR has the connection's collation, which the settings make one that compares code points. */
export const types = {
  integer: 'SIGNED',
  float: 'DOUBLE',
  decimal: 'DOUBLE',
  text: 'CHAR',
  boolean: 'SIGNED',
  date: 'DATE',
  timestamp: 'DATETIME(6)',
} as const;

/** Hexadecimal means the same in every `sql_mode`, and the command-line client passes it on unchanged. */
export function string(text: string): string {
  if (!/[\\\p{Cc}]/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
  const hex = Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `CAST(_utf8mb4 x'${hex}' AS CHAR)`;
}

export function literal(value: Value, type: ScalarType): Sql | undefined {
  if (value === null || (type !== 'integer' && types[type] !== 'DOUBLE')) return undefined;
  // An exponent makes a number a double.
  const digits = type === 'integer' || /e/.test(String(value)) ? String(value) : `${value}e0`;
  return sql.raw(digits.startsWith('-') ? `(${digits})` : digits);
}

/** MariaDB's `trim` takes time in the square of the spaces at the end. */
const unpadded = (text: Sql) => sql`ltrim(rtrim(${text}))`;

/** More characters than any number or timestamp that a cast accepts, without the spaces around it. */
const MAX_PARSED = 600;

/** A cast of bad text gives 0 and a warning that shows the text, so text is matched first. */
function matches(text: Sql, pattern: string): Sql {
  // On a million spaces ` *` would pass MySQL's time limit, which is an error. `$` would allow a last newline.
  const bare = `${pattern.replaceAll(' *', '')}(?![[:space:]])`;
  return sql`left(${unpadded(text)}, ${sql.lit(MAX_PARSED)}) REGEXP ${sql.lit(bare)}`;
}

const toInteger = (number: Sql) =>
  sql`CASE WHEN ${number} BETWEEN -9223372036854775808 AND 9223372036854775807 THEN CAST(${number} AS SIGNED) END`;

/** The common logarithm of the size of a number, from its text, since a cast warns of an overflow. NULL for 0. */
function magnitude(text: Sql): Sql {
  const digits = sql`abs(CAST(substring_index(lower(${unpadded(text)}), 'e', 1) AS DOUBLE))`;
  const exponent = sql`CAST(substring_index(substring_index(concat(lower(${unpadded(text)}), 'e0'), 'e', 2), 'e', -1) AS SIGNED)`;
  return sql`(log10(nullif(${digits}, 0)) + ${exponent})`;
}

function fromText(text: Sql, to: ScalarType): Sql | undefined {
  const trimmed = unpadded(text);
  switch (to) {
    case 'integer':
      return sql`CASE WHEN ${matches(text, patterns.integer)} THEN ${toInteger(sql`CAST(${trimmed} AS DECIMAL(65))`)} END`;
    case 'float':
    case 'decimal': {
      const fits = sql`coalesce(${magnitude(text)}, 0) BETWEEN -323.6e0 AND 308.25471555991675e0`;
      return sql`CASE WHEN ${matches(text, patterns.float)} THEN CASE WHEN ${fits} THEN CAST(${trimmed} AS DOUBLE) END END`;
    }
    case 'date':
    case 'timestamp': {
      // What a cast cuts off, it warns of.
      const kept =
        to === 'date'
          ? sql`substring_index(replace(${trimmed}, 'T', ' '), ' ', 1)`
          : sql`regexp_substr(${trimmed}, '^[^.]*([.][0-9]{1,6})?')`;
      return sql`CASE WHEN ${matches(text, patterns.timestamp)} THEN CAST(${kept} AS ${sql.raw(types[to])}) END`;
    }
    case 'boolean':
    case 'text':
      return undefined;
  }
}

export function read(column: Sql, type: ScalarType): Sql {
  const text = sql`CAST(${column} AS CHAR)`;
  // The stored type is a number or a date, which needs no parsing.
  const isNumber = sql`coercibility(${column}) > 4`;
  switch (type) {
    case 'text':
      return sql`CASE WHEN char_length(${column}) <= ${sql.lit(MAX_TEXT)} THEN ${text} END`;
    case 'integer':
      return sql`CASE WHEN ${isNumber} THEN ${toInteger(column)}
      WHEN ${matches(text, '^ *[-+]?[0-9]{1,40}([.]0*)? *$')} THEN ${toInteger(sql`CAST(${unpadded(text)} AS DECIMAL(65))`)} END`;
    case 'float':
    case 'decimal':
      return sql`CASE WHEN ${isNumber} THEN CAST(${column} AS DOUBLE)\n      ELSE ${fromText(text, type)} END`;
    case 'boolean':
      // A BIT(1) has the hexadecimal digit of its number.
      return sql`CASE WHEN hex(${column}) = '1' OR lower(${unpadded(text)}) IN ('true', 't', 'yes', 'y', 'on', '1') THEN TRUE
      WHEN hex(${column}) = '0' OR lower(${unpadded(text)}) IN ('false', 'f', 'no', 'n', 'off', '0') THEN FALSE END`;
    case 'date':
    case 'timestamp':
      // Even a DATE can hold 0000-00-00 or 2023-02-30.
      return fromText(text, type) as Sql;
  }
}

export function cast(value: Operand, to: ScalarType): Sql | undefined {
  if (value.type === 'text') return fromText(value, to);
  if (to !== 'text') return undefined;
  if (types[value.type] === 'DOUBLE') return printed(value);
  if (value.type !== 'timestamp') return undefined;
  return sql`trim(TRAILING '.' FROM trim(TRAILING '0' FROM CAST(CAST(${value} AS DATETIME(6)) AS CHAR)))`;
}

/** The engine's digits are PostgreSQL's, but it turns to an exponent elsewhere, and writes it differently. */
function printed(value: Sql): Sql {
  const size = sql`abs(${value})`;
  const text = sql`CAST(${size} + 0e0 AS CHAR)`;
  const digits = sql`trim(BOTH '0' FROM replace(substring_index(${text}, 'e', 1), '.', ''))`;
  const exponent = sql`CASE WHEN locate('e', ${text}) > 0 THEN trim(LEADING '-' FROM substring_index(${text}, 'e', -1))
      WHEN ${size} > 1 THEN '15' ELSE lpad(length(${text}) - length(${digits}) - 1, 2, '0') END`;
  const mantissa = sql`trim(TRAILING '.' FROM concat(left(${digits}, 1), '.', substring(${digits}, 2)))`;
  const scientific = sql`concat(${mantissa}, if(${size} > 1, 'e+', 'e-'), ${exponent})`;
  return sql`concat(if(${value} < 0, '-', ''), if(${value} = 0 OR ${size} >= 1e-4 AND ${size} < 1e15, ${text}, ${scientific}))`;
}
