import type { ScalarType } from '@hushql/core';
import { type Operand, patterns, type Sql, sql } from '@hushql/render';
import { toInteger } from './read.ts';

export function cast(value: Operand, to: ScalarType): Sql | undefined {
  if (value.type === 'text') return fromText(value, to);
  if (to !== 'text') return undefined;
  // A plain cast follows the session's DateStyle.
  if (value.type === 'date') return sql`to_char(${value}::timestamp, 'YYYY-MM-DD')`;
  if (value.type === 'timestamp') return sql`rtrim(rtrim(to_char(${value}, 'YYYY-MM-DD HH24:MI:SS.US'), '0'), '.')`;
  return undefined;
}

/** Each cast gets NULL for an operand that it would fail on: the planner folds constants even in a dead CASE branch. */
function fromText(text: Sql, to: ScalarType): Sql | undefined {
  const matching = (pattern: string) => sql`(CASE WHEN ${text} COLLATE "C" ~ ${sql.lit(pattern)} THEN ${text} END)`;
  switch (to) {
    case 'integer':
      return toInteger(sql`${matching(patterns.integer)}::numeric`);
    case 'float':
    case 'decimal': {
      const number = sql`${matching(patterns.float)}::numeric`;
      const fits = sql`${number} = 0 OR abs(${number}) BETWEEN 2.5e-324 AND 1.7976931348623158e308`;
      return sql`(CASE WHEN ${fits} THEN ${text} END)::float8`;
    }
    case 'date':
      return sql`${matching(patterns.timestamp)}::date`;
    case 'timestamp':
      // Rounding a seventh decimal up could carry into the year 10000.
      return sql`substring(${matching(patterns.timestamp)} FROM '^[^.]*(?:[.][0-9]{1,6})?')::timestamp`;
    case 'boolean':
    case 'text':
      return undefined;
  }
}
