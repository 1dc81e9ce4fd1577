import type { ScalarType } from '@hushql/core';
import { type Operand, patterns, type Sql, sql } from '@hushql/render';

export function cast(value: Operand, to: ScalarType): Sql | undefined {
  if (value.type === 'text') return fromText(value, to);
  if (to !== 'text' || (value.type !== 'float' && value.type !== 'decimal')) return undefined;
  // PostgreSQL writes 1.0 as 1, and turns to an exponent at 1e15, where DuckDB waits until 1e16.
  const text = sql`CAST(${value} AS varchar)`;
  const exponent = sql`replace(regexp_replace(replace(${text}, '.', ''), '^(-?.)(.*?)0*$', '\\1.\\2e+15'), '.e', 'e')`;
  return sql`CASE WHEN abs(${value}) >= 1e15 AND abs(${value}) < 1e16 THEN ${exponent} ELSE regexp_replace(${text}, '[.]0$', '') END`;
}

/** TRY_CAST alone takes more than PostgreSQL does, such as 1.5 for an integer, `1_000` and `inf`. */
function fromText(text: Sql, to: ScalarType): Sql | undefined {
  const matches = (pattern: string) => sql`regexp_matches(${text}, ${sql.lit(pattern)})`;
  switch (to) {
    case 'integer':
      return sql`CASE WHEN ${matches(patterns.integer)} THEN TRY_CAST(${text} AS bigint) END`;
    case 'float':
    case 'decimal': {
      const number = sql`TRY_CAST(${text} AS double)`;
      const underflows = sql`${number} = 0 AND ${matches('^[^eE]*[1-9]')}`;
      return sql`CASE WHEN ${matches(patterns.float)} AND isfinite(${number}) AND NOT (${underflows}) THEN ${number} END`;
    }
    case 'date':
    case 'timestamp':
      return sql`CASE WHEN ${matches(patterns.timestamp)} THEN TRY_CAST(trim(${text}) AS ${sql.raw(to)}) END`;
    case 'boolean':
    case 'text':
      return undefined;
  }
}
