import { sql } from 'kysely';
import type { Sql } from '../dialect.ts';

/** Engines parse `a OR b OR c` into a tree as deep as it is long, so a longer list is bracketed in runs. */
const MAX_RUN = 32;

/** The spelling `name(a, b, …)`. */
export function call(name: string): (...args: Sql[]) => Sql {
  return (...args) => sql`${sql.raw(name)}(${sql.join(args)})`;
}

/** The spelling `(a operator b …)`. The operator must be associative if it takes more than two operands. */
export function infix(operator: string): (...args: Sql[]) => Sql {
  const joined = (args: readonly Sql[]): Sql => {
    if (args.length <= MAX_RUN) return sql`(${sql.join(args, sql.raw(` ${operator} `))})`;
    const runs = Array.from({ length: Math.ceil(args.length / MAX_RUN) }, (_, i) => i * MAX_RUN);
    return joined(runs.map((start) => joined(args.slice(start, start + MAX_RUN))));
  };
  return (...args) => joined(args);
}
