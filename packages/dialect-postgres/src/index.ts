import { type Dialect, sql, standard } from '@hushql/render';
import { cast } from './cast.ts';
import { aggregates, byCodePoint, functions } from './functions.ts';
import { read } from './read.ts';

export const postgres: Dialect = {
  name: 'postgres',
  // The planner refuses the first, and runs the second as a subquery for each row.
  lacks: ['full-join-without-equality', 'mark-join'],
  maxColumns: 1664,
  types: { float: 'float8', decimal: 'float8' },
  functions,
  aggregates,
  cast,
  read,

  // An E string means the same whatever standard_conforming_strings says.
  string: (text) =>
    text.includes('\\') ? `E${standard.string(text.replaceAll('\\', '\\\\'))}` : standard.string(text),
  literal: (value, type) => (type === 'text' && value !== null ? sql`${sql.lit(value)}::text` : undefined),
  sortKey: (value, order) => standard.sortKey(byCodePoint(value), order),

  noise: {
    kind: 'hashed',
    bound: { value: sql`$1::text`, cryptographic: true },
    drawn: { value: sql`concat(gen_random_uuid(), gen_random_uuid())`, volatile: true, cryptographic: true },
    uniform({ secret, stream, cell }) {
      const digest = sql`encode(sha256(convert_to(${secret} || ${sql.lit(stream)} || ${cell}, 'UTF8')), 'hex')`;
      return sql`((('x' || left(${digest}, 13))::bit(52)::bigint + 0.5::float8) / 4503599627370496)`;
    },
  },
};

export default postgres;
