import { sql } from 'kysely';
import type { Sql } from '../dialect.ts';

export interface Select {
  readonly outputs: readonly { readonly name: string; readonly sql: Sql }[];
  /** The first table, then one JOIN clause each. */
  readonly from?: readonly Sql[];
  readonly where?: readonly Sql[];
  readonly groupBy?: readonly Sql[];
  readonly orderBy?: readonly Sql[];
  readonly limit?: Sql | undefined;
}

/** Lays a SELECT out with a clause, an output or a condition a line. SQL needs an output, so none gives a constant. */
export function select(
  { outputs, from = [], where = [], groupBy = [], orderBy = [], limit }: Select,
  indent = '  ',
): Sql {
  const line = sql.raw(`\n${indent}`);
  const items = outputs.map((output) => sql`${output.sql} AS ${sql.id(output.name)}`);
  const clauses: Sql[] = [
    items.length > 1
      ? sql`SELECT${line}  ${sql.join(items, sql`,${line}  `)}`
      : sql`SELECT ${items[0] ?? sql`1 AS ${sql.id('one')}`}`,
  ];
  if (from.length > 0) clauses.push(sql`FROM ${sql.join(from, line)}`);
  if (where.length > 0) clauses.push(sql`WHERE ${sql.join(where, sql`${line}  AND `)}`);
  if (groupBy.length > 0) clauses.push(sql`GROUP BY ${sql.join(groupBy)}`);
  if (orderBy.length > 0) clauses.push(sql`ORDER BY ${sql.join(orderBy)}`);
  if (limit) clauses.push(limit);
  return sql.join(clauses, line);
}
