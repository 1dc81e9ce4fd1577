import { sql } from 'kysely';
import type { AggregateSpelling, Operand, Sql } from '../dialect.ts';

const SAME_NAME = 'min max row_number rank dense_rank percent_rank cume_dist first_value last_value'.split(' ');

/** An offset or a number of tiles is a constant, which engines take only in 32 bits. */
const small = (n: Operand): Sql => (typeof n.constant === 'number' ? sql.lit(n.constant) : n);

function plain(name: string): AggregateSpelling {
  return (call, ...args) => call(name, ...args);
}

function neighbour(name: string): AggregateSpelling {
  return (call, ...args) => call(name, ...args.map((arg, i) => (i === 1 ? small(arg) : arg)));
}

/** The catalogue's primitives. The engine's own `sum` of integers is taken to be wide enough never to overflow. */
export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, plain(name)])),
  count: (call, ...args) => call('count', args[0] ?? sql`*`),
  sum(call, value) {
    const total = call('sum', value);
    return sql`CAST(CASE WHEN ${total} BETWEEN -9223372036854775808 AND 9223372036854775807 THEN ${total} END AS bigint)`;
  },
  wide_sum: (call, value) => sql`CAST(${call('sum', value)} AS double precision)`,
  ntile: (call, tiles) => sql`CAST(${call('ntile', small(tiles))} AS bigint)`,
  lag: neighbour('lag'),
  lead: neighbour('lead'),
};
