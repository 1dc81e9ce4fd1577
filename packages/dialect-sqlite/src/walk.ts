import { type Sql, sql } from '@hushql/render';

/** What a step of a walk can read: the text still to go, the result so far, and the number of the step from 1. */
export const [rest, done, step]: readonly [Sql, Sql, Sql] = [sql`w.rest`, sql`w.done`, sql`w.step`];

/**
 * A loop over text, for what SQLite has no function for. Each step takes `length` characters off the text and
 * computes the next result. NULL gives NULL.
 */
export function walk(text: Sql, next: Sql, length: Sql = sql`1`): Sql {
  const again = sql`SELECT substr(${rest}, 1 + ${length}), ${next}, ${step} + 1 FROM w WHERE ${rest} <> ''`;
  return sql`(WITH RECURSIVE w(rest, done, step) AS (SELECT ${text}, '', 1 UNION ALL ${again}) SELECT ${done} FROM w WHERE ${rest} = '')`;
}
