import { type Dialect, sql } from '@hushql/render';
import { cast } from './cast.ts';
import { functions } from './functions.ts';

const types = {
  integer: 'bigint',
  float: 'double',
  decimal: 'double',
  text: 'varchar',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'timestamp',
} as const;

export const duckdb: Dialect = {
  name: 'duckdb',
  lacks: ['planning-across-steps', 'null-estimates'],
  types,
  functions,
  aggregates: { sum: (call, value) => sql`TRY_CAST(${call('sum', value)} AS bigint)` },
  cast,

  literal(value, type) {
    if (typeof value !== 'number' || type === 'integer') return undefined;
    // An exponent makes it a double. Without one it is a decimal, and the cast from that may round differently.
    const digits = /e/.test(String(value)) ? String(value) : `${value}e0`;
    return sql.raw(value < 0 ? `(${digits})` : digits);
  },

  read(column, type) {
    // A stored collation such as NOCASE would merge keys, and show whichever spelling the engine met first.
    if (type === 'text') return sql`(TRY_CAST(${column} AS varchar) COLLATE "binary")`;
    const value = sql`TRY_CAST(${column} AS ${sql.raw(types[type])})`;
    if (type !== 'float' && type !== 'decimal') return value;
    // The planner settles the test, and a stored decimal is then cast once and not compared with NaN.
    return sql`CASE WHEN typeof(${column}) ^@ 'DECIMAL' THEN ${value} ELSE nullif(${value}, 'NaN'::double) END`;
  },

  noise: {
    kind: 'hashed',
    bound: { value: sql`$1::varchar`, cryptographic: true },
    drawn: { value: sql`concat(uuid(), uuid(), uuid())`, volatile: true, cryptographic: false },
    uniform({ secret, stream, cell }) {
      const digits = sql`sha256(${secret} || ${sql.lit(stream)} || ${cell})[:13]`;
      return sql`((('0x' || ${digits})::bigint + 0.5e0) / 4503599627370496)`;
    },
  },
};

export default duckdb;
