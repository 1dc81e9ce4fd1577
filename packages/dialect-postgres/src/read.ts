import type { ScalarType } from '@hushql/core';
import { patterns, type Sql, sql } from '@hushql/render';

/**
 * The stored type is not known here, so each branch has to type-check for all of them. The first, for the type that
 * is expected, is a plain cast. No cast gives NULL on failure, so text is matched first. A pair of types with no
 * cast at all, such as uuid and bigint, fails before any row is read.
 */
export function read(column: Sql, type: ScalarType): Sql {
  const is = (...types: string[]) =>
    sql`pg_typeof(${column}) IN (${sql.join(types.map((t) => sql`${sql.lit(t)}::regtype`))})`;
  const text = sql`${column}::text COLLATE "C"`;
  const matches = (pattern: string) => sql`${text} ~ ${sql.lit(pattern)}`;
  switch (type) {
    case 'text':
      return sql`(${text})`;
    case 'integer':
      return sql`CASE WHEN ${is('int4', 'int8', 'int2')} THEN ${column}::bigint
      WHEN ${matches(patterns.float)} THEN ${toInteger(sql`${column}::text::numeric`)} END`;
    case 'float':
    case 'decimal':
      return sql`CASE WHEN ${is('float8', 'float4', 'int4', 'int8', 'int2')} THEN nullif(${column}::float8, 'NaN')
      WHEN ${is('numeric')} THEN ${toFloat(sql`${column}::numeric`)}
      WHEN ${matches(patterns.float)} THEN ${toFloat(sql`${column}::text::numeric`)} END`;
    case 'boolean':
      return sql`CASE WHEN lower(btrim(${text})) IN ('true', 't', 'yes', 'y', 'on', '1') THEN TRUE
      WHEN lower(btrim(${text})) IN ('false', 'f', 'no', 'n', 'off', '0') THEN FALSE END`;
    case 'date':
      return sql`CASE WHEN ${is('date', 'timestamp', 'timestamptz')} THEN ${column}::date
      WHEN ${matches(patterns.timestamp)} THEN ${column}::text::date END`;
    case 'timestamp':
      // Dates reach further than timestamps, and a time zone can push the first and last timestamps out of range.
      return sql`CASE WHEN ${is('timestamp')} THEN ${column}::timestamp
      WHEN ${is('date', 'timestamptz')} THEN CASE WHEN ${column}::date > '9999-12-31' THEN 'infinity'
        WHEN ${column}::date < '0001-01-01' THEN '-infinity' ELSE ${column}::timestamp END
      WHEN ${matches(patterns.timestamp)} THEN ${column}::text::timestamp END`;
  }
}

export function toInteger(number: Sql): Sql {
  return sql`(CASE WHEN ${number} BETWEEN -9223372036854775808 AND 9223372036854775807 THEN ${number} END)::bigint`;
}

/** The cast raises on underflow as well as on overflow. NaN is above every number. */
function toFloat(number: Sql): Sql {
  return sql`CASE WHEN abs(${number}) < 1e-323 THEN 0 WHEN abs(${number}) > 1.7976931348623157e308
        THEN nullif(sign(${number}), 'NaN')::float8 * 'Infinity' ELSE ${number}::float8 END`;
}
