import { HushqlError, inputsOf, type Relation } from '@hushql/core';
import { sql } from 'kysely';
import type { FullDialect, Sql, Step } from '../dialect.ts';
import { isRenaming } from '../lower/graph.ts';

/** The statement that defines the steps and then selects. Where there are more than `maxSteps`, it may read only the last. */
export function withSteps(steps: readonly Step[], select: Sql, dialect: FullDialect): Sql {
  const last = steps.at(-1);
  if (!last) return select;
  const statement = (some: readonly Step[], result: Sql) =>
    dialect.statement(
      some.map((step) => dialect.cte(step)),
      result,
    );
  if (steps.length <= dialect.maxSteps) return statement(steps, select);

  const nested = (rest: readonly Step[]): Sql => {
    const [first, others] = [rest.slice(0, dialect.maxSteps), rest.slice(dialect.maxSteps)];
    return statement(first, others.length > 0 ? sql`SELECT * FROM (${nested(others)}) AS t` : last.body);
  };
  const outer = steps.slice(0, dialect.maxSteps - 1);
  return statement([...outer, { ...last, body: nested(steps.slice(outer.length, -1)), evaluation: 'any' }], select);
}

/** Thirty steps that each read the last twice make 2³⁰ copies, which would take all of a server's memory. */
export function checkCopies(nodes: readonly Relation[], { name, maxCopies }: FullDialect): void {
  const copies = new Map<Relation, number>();
  for (const node of nodes) {
    const count = inputsOf(node).reduce((sum, input) => sum + (copies.get(input) ?? 0), isRenaming(node) ? 0 : 1);
    copies.set(node, count);
    if (count <= maxCopies) continue;
    throw new HushqlError({
      code: 'too-large-for-engine',
      message: `${name} copies a step for each reader, and this query would make more than ${maxCopies} copies`,
      hint: 'use fewer CTEs and subqueries that read one another, split the query, or run it on another engine',
    });
  }
}
