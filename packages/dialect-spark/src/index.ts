import { type Dialect, sql, standard } from '@hushql/render';
import { cast, literal, read, types } from './casts.ts';
import { aggregates, functions } from './functions.ts';
import { noise } from './noise.ts';
import { identifier, string } from './quoting.ts';
import { SETTINGS } from './settings.ts';

/** Spark takes a limit, an offset and their sum in 32 bits. */
const MAX_ROWS = 2 ** 31 - 1;

export const spark: Dialect = {
  name: 'spark',
  setup: SETTINGS,
  lacks: ['mark-join', 'repeated-names'],
  // Its optimiser works on a tree that has a copy of each step for each reader.
  maxCopies: 10_000,
  identifier,
  string,
  types,
  literal,
  cast,
  read,
  functions,
  aggregates,
  noise,

  // `row_number() OVER ()` would pull every row into one partition.
  rowId: sql`monotonically_increasing_id()`,
  anyOrder: sql`CAST(NULL AS int)`,
  joins: { semi: 'LEFT SEMI JOIN', anti: 'LEFT ANTI JOIN' },
  limit(limit, offset) {
    const skipped = Math.min(offset, MAX_ROWS);
    return standard.limit(limit === undefined ? undefined : Math.min(limit, MAX_ROWS - skipped), skipped);
  },

  // Spark copies a CTE into each reader, and a filter through each step, unless the CTE is not deterministic.
  // This condition always holds but counts as such, so the readers share one shuffle of the rows.
  cte({ name, body, evaluation }) {
    const fenced = evaluation === 'once' ? sql`SELECT * FROM (${body}) WHERE spark_partition_id() >= 0` : body;
    return standard.cte({ name, body: fenced, evaluation: 'any' });
  },
};

export default spark;
