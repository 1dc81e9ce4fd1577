import { loadEngine } from '@hushql/render';
import { Kysely, PostgresDialect, sql } from 'kysely';
import type { Backend, Tables, Trouble } from './tables.ts';

/** By SQLSTATE. */
const TROUBLES: Readonly<Record<string, Trouble>> = {
  '55P03': 'locked',
  '57014': 'locked', // statement_timeout
  '53100': 'full',
  '25006': 'full', // read-only
  '42P01': 'corrupt', // a table is missing
  '42703': 'corrupt', // a column is missing
  XX001: 'corrupt',
  XX002: 'corrupt',
};

/** The first half of the advisory lock's key, "hush" in ASCII. The second half tells schemas apart. */
const LOCK_CLASS = 0x68757368;
const CONNECTIONS = 8;

export async function openPostgres(url: string, waitMs: number): Promise<Backend> {
  const { default: pg } = await loadEngine('pg', () => import('pg'));
  const pool = new pg.Pool({
    connectionString: url,
    max: CONNECTIONS,
    connectionTimeoutMillis: 2 * waitMs,
    statement_timeout: 2 * waitMs,
    query_timeout: 4 * waitMs,
  });
  // A lost connection fails its query. Without listeners it would also end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const { host, pathname } = URL.parse(url) ?? { host: '?', pathname: '' };
  return {
    kind: 'postgres',
    db,
    name: `the ledger at ${host}${pathname}`,
    hasTable: async (on, table) =>
      (
        await sql`select 1 from pg_tables where schemaname = any (current_schemas(false)) and tablename = ${table}`.execute(
          on,
        )
      ).rows.length > 0,
    async lock(transaction) {
      // Under a server default of REPEATABLE READ, the totals would be read as they were before the wait for the lock.
      // The lock goes by the table's schema, since two servers can reach one ledger by different search paths.
      await sql`
        set transaction isolation level read committed;
        set local lock_timeout = ${sql.lit(waitMs)};
        set local idle_in_transaction_session_timeout = ${sql.lit(4 * waitMs)};
        select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off';
        select pg_advisory_xact_lock(${sql.lit(LOCK_CLASS)}, coalesce(
          (select relnamespace from pg_class where oid = to_regclass('hushql_ledger')),
          (select oid from pg_namespace where nspname = current_schema()))::integer)`.execute(transaction);
    },
    isIntact: async () => true,
    trouble: (error) => TROUBLES[String((error as { code?: unknown }).code)] ?? 'unreachable',
  };
}
