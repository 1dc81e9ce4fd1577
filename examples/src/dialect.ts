// A dialect and a driver for an engine that is close to a known one: a DuckDB on which MD5 is banned, `uuid()` is
// not trusted, and only the basic joins and set operations are allowed. `hushql --dialect dist/dialect.js` loads it.
import { DuckDBInstance } from '@duckdb/node-api';
import { duckdb } from '@hushql/dialect-duckdb';
import { call, connect, type Dialect, type Driver, sql } from '@hushql/render';

const basic: Dialect = {
  ...duckdb,
  name: 'basic',
  // hushql builds these from simpler operations.
  lacks: ['full-join', 'right-join', 'mark-join', 'intersect-all', 'except-all'],
  // `null` takes a function away, and a query that calls it is refused by name.
  functions: { ...duckdb.functions, length: call('char_length'), md5: null },
  // All that a dialect knows of privacy: a number in (0, 1) that is fixed by a secret, a stream and a cell.
  noise: {
    kind: 'hashed',
    bound: { value: sql`CAST($secret AS varchar)`, cryptographic: true },
    drawn: { value: sql`concat(random(), random(), random())`, volatile: true, cryptographic: false },
    uniform({ secret, stream, cell }) {
      const digits = sql`right(sha256(concat(${secret}, ${sql.lit(stream)}, ${cell})), 13)`;
      return sql`((CAST('0x' || ${digits} AS bigint) + 0.5e0) / 4503599627370496)`;
    },
  },
};

export default basic;

/** Opens `basic:PATH`. `connect` adds fresh secrets, timeouts, decoding, and errors that show no private value. */
export const driver: Driver = {
  dialect: basic,
  async open(url, options) {
    const access_mode = (options?.readOnly ?? true) ? 'READ_ONLY' : 'READ_WRITE';
    const instance = await DuckDBInstance.create(url.replace(/^basic:/, ''), { access_mode });
    const session = await instance.connect();
    async function execute(statements: readonly string[], secret: string | undefined) {
      for (const statement of statements.slice(0, -1)) await session.run(statement);
      const result = await session.runAndReadAll(statements.at(-1) ?? '', secret ? { secret } : undefined);
      return result.getRows();
    }
    function close() {
      session.closeSync();
      instance.closeSync();
    }
    return connect('Basic', { execute, cancel: () => session.interrupt(), close }, options);
  },
};
