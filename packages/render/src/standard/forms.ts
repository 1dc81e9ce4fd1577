import { sql } from 'kysely';
import type { Operand, Sql } from '../dialect.ts';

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

/** SQLite takes no more arguments in one call. */
const MAX_ARGUMENTS = 100;

/** `least` or `greatest`, which pass over NULL, from the engine's function `name`, which does not. */
export function extreme(name: string): (...args: Operand[]) => Sql | undefined {
  return (...args) => {
    if (args.length < 2 || args.length > MAX_ARGUMENTS) return args.length < 2 ? args[0] : undefined;
    const isKnown = ({ constant }: Operand) => constant !== undefined && constant !== null;
    const known = args.find(isKnown);
    const filled = (arg: Operand, i: number) => call('coalesce')(arg, ...(known ? [known] : args.toSpliced(i, 1)));
    return call(name)(...args.map((arg, i) => (isKnown(arg) ? arg : filled(arg, i))));
  };
}
