import type { ScalarType, Value } from '@hushql/core';
import { type Operand, type Sql, sql } from '@hushql/render';
import { parseMoment } from './time.ts';

export const types = {
  integer: 'INTEGER',
  float: 'REAL',
  decimal: 'REAL',
  text: 'TEXT',
  boolean: 'INTEGER',
  date: 'TEXT',
  timestamp: 'TEXT',
} as const;

export function literal(value: Value, type: ScalarType): Sql {
  if (value === null) return sql`NULL`;
  // TRUE would name a column, if there were one of that name.
  if (type === 'boolean') return sql.raw(value ? '1' : '0');
  if (types[type] === 'TEXT') return sql.lit(value);
  const text = type === 'integer' ? String(value) : real(Number(value));
  return sql.raw(text.startsWith('-') ? `(${text})` : text);
}

/** SQLite reads a number a little inexactly: most of all at the ends of the range, and with no digit to spare. */
function real(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-100 || size > 1e100)) {
    const exponent = Math.max(Math.floor(Math.log2(size)) - 53, -1074);
    return `(${BigInt(value / 2 ** exponent)} * power(2.0, ${exponent}))`;
  }
  const text = Number(value.toPrecision(15)) === value ? String(value) : value.toPrecision(17);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Compared with a number, text becomes one if all of it is. A cast would also take `12abc`. */
const isNumber = (value: Sql) => sql`CAST(${value} AS NUMERIC) = ${value}`;

function truth(text: Sql, yes: string, no: string): Sql {
  const among = (words: string) =>
    sql`lower(trim(${text})) IN (${sql.join(words.split(' ').map((word) => sql.lit(word)))})`;
  return sql`CASE WHEN ${among(yes)} THEN 1 WHEN ${among(no)} THEN 0 END`;
}

/** Any column can hold a value of any type. */
export function read(column: Sql, type: ScalarType): Sql {
  const number = sql`CAST(${column} AS NUMERIC)`;
  switch (type) {
    case 'text':
      // This ends text at a NUL, as `length` does, by which text is kept from growing. CASE drops a stored collation.
      return sql`CASE WHEN typeof(${column}) <> 'blob' THEN substr(${column}, 1) END`;
    case 'integer':
      return sql`CASE WHEN typeof(${column}) = 'integer' THEN ${column} WHEN NOT ${isNumber(column)} THEN NULL
      WHEN typeof(${number}) = 'integer' THEN ${number} WHEN abs(${number}) < 9.2e18 THEN CAST(round(${number}) AS INTEGER) END`;
    case 'float':
    case 'decimal':
      return sql`CASE WHEN ${isNumber(column)} THEN CAST(${column} AS REAL) END`;
    case 'boolean':
      return truth(column, 'true t yes y on 1', 'false f no n off 0');
    case 'date':
    case 'timestamp': {
      const zoned = sql`${column} GLOB '????-??-??[ T]*[Z+-]*'`;
      const text = sql`CASE WHEN ${zoned} THEN strftime('%Y-%m-%d %H:%M:%f', ${column}) ELSE ${column} END`;
      return sql`CASE WHEN typeof(${column}) = 'text' THEN ${parseMoment(text, type, column)} END`;
    }
  }
}

export function cast(value: Operand, to: ScalarType): Sql | undefined {
  const from = value.type;
  if (from === 'text') return fromText(value, to);
  if (from === 'boolean') return to === 'text' ? sql`CASE ${value} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END` : value;
  if (types[from] === 'REAL' && to === 'text') return printed(value);
  if (from === 'date' && to === 'timestamp') return sql`(${value} || ' 00:00:00')`;
  if (from === 'timestamp' && to === 'date') return sql`substr(${value}, 1, 10)`;
  return undefined;
}

function fromText(text: Sql, to: ScalarType): Sql | undefined {
  switch (to) {
    case 'integer': {
      const number = sql`CAST(${text} AS NUMERIC)`;
      return sql`CASE WHEN ${text} NOT GLOB '*[^0-9 +-]*' AND ${isNumber(text)} AND typeof(${number}) = 'integer' THEN ${number} END`;
    }
    case 'float':
    case 'decimal': {
      const number = sql`CAST(${text} AS REAL)`;
      const fits = sql`abs(${number}) < 9e999 AND (${number} <> 0 OR ltrim(${text}, ' +-0.') NOT GLOB '[1-9]*')`;
      return sql`CASE WHEN ${text} NOT GLOB '*[^0-9.eE +-]*' AND ${isNumber(text)} AND ${fits} THEN ${number} END`;
    }
    case 'boolean':
      return truth(text, 't tr tru true y ye yes on 1', 'f fa fal fals false n no of off 0');
    case 'date':
    case 'timestamp':
      return parseMoment(text, to);
    case 'text':
      return undefined;
  }
}

/** A double as PostgreSQL prints it: with the fewest digits that read back as the same, and an exponent from 1e15. */
function printed(value: Sql): Sql {
  const tries = [1, 15, 16].map((n) => {
    const text = sql`printf(${sql.lit(`%!.${n - 1}e`)}, ${value})`;
    return sql`WHEN CAST(${text} AS REAL) THEN ${sql.lit(n)}`;
  });
  const digits = sql`CASE ${value} ${sql.join(tries, sql` `)} ELSE 17 END`;
  const plain = sql`rtrim(rtrim(printf('%!.*g', max(${digits}, 15), ${value}), '0'), '.')`;
  const scientific = sql`replace(replace(printf('%!.*e', ${digits} - 1, ${value}), '.0e', 'e'), '.e', 'e')`;
  return sql`CASE WHEN ${value} = 0 THEN '0' WHEN abs(${value}) >= 1e-4 AND abs(${value}) < 1e15 THEN ${plain} WHEN ${value} <> 0 THEN ${scientific} END`;
}
