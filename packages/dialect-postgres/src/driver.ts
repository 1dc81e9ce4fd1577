import { HushqlError } from '@hushql/core';
import { connect, type Driver, loadEngine, unreachable } from '@hushql/render';
import type { Client, QueryArrayResult } from 'pg';
import { tables } from './catalogue.ts';
import { postgres } from './index.ts';

const CONNECT_TIMEOUT_MS = 15_000;
/** The types date, timestamp and timestamptz, which `pg` would turn into Dates in the local time zone. */
const TEMPORAL = new Set([1082, 1114, 1184]);

const SETTINGS = [
  "TimeZone = 'UTC'",
  "DateStyle = 'ISO, YMD'",
  'extra_float_digits = 3',
  // Compiling long guarded expressions takes longer than running them.
  'jit = off',
  // The planner has no statistics on computed keys, and may take a large input for a single row.
  'enable_nestloop = off',
  // It also takes each such key for one of 200 values, and would sort where it should hash.
  'enable_mergejoin = off',
];

/** Opens `postgres://…` with the usual URL options, such as `sslmode` and `sslrootcert`. */
export const driver: Driver = {
  dialect: postgres,
  tables,
  async open(url, options = {}) {
    if (!/^postgres(ql)?:\/\//i.test(url)) throw invalidUrl();
    const { default: pg } = await loadEngine('pg', () => import('pg'));
    const getTypeParser = (oid: number) => (TEMPORAL.has(oid) ? String : pg.types.getTypeParser(oid));

    async function login(): Promise<Client> {
      let client: Client;
      try {
        client = new pg.Client({
          connectionString: url,
          connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
          fallback_application_name: 'hushql',
          types: { getTypeParser },
        });
      } catch {
        // The parser's own error can hold the URL, password included.
        throw invalidUrl();
      }
      // Unheard, a connection that drops while idle would end the process. The next query reports it.
      client.on('error', () => undefined);
      await client.connect().catch((cause: unknown) => {
        throw unreachable('the PostgreSQL database', cause);
      });
      return client;
    }

    const client = await login();
    async function rows(text: string, values: string[] = []): Promise<unknown[][]> {
      const results: QueryArrayResult | QueryArrayResult[] = await client.query({ text, values, rowMode: 'array' });
      return [results].flat().at(-1)?.rows ?? [];
    }

    const settings = (options.readOnly ?? true) ? [...SETTINGS, 'default_transaction_read_only = on'] : SETTINGS;
    const setup = [...settings.map((setting) => `SET ${setting}`), 'SELECT pg_backend_pid()'].join('; ');
    const started = await rows(setup).catch(async (cause: unknown) => {
      await client.end();
      throw unreachable('the PostgreSQL database', cause);
    });

    async function execute(statements: readonly string[], secret: string | undefined) {
      for (const statement of statements.slice(0, -1)) await rows(statement);
      return rows(statements.at(-1) ?? '', secret === undefined ? [] : [secret]);
    }
    async function cancel() {
      // Where the server cannot be asked, hanging up at least ends the wait.
      const other = await login().catch(() => client.end());
      await other?.query('SELECT pg_cancel_backend($1)', [started[0]?.[0]]).finally(() => other.end());
    }
    return connect('PostgreSQL', { execute, cancel, close: () => client.end() }, options);
  },
};

function invalidUrl(): HushqlError {
  return new HushqlError({
    code: 'invalid-url',
    message: 'this is not a usable PostgreSQL URL',
    hint: 'write it as postgres://USER:PASSWORD@HOST:PORT/DATABASE with special characters percent-encoded, and check any certificate files that it names',
  });
}
