import { closeSync, openSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadEngine } from '@hushql/render';
import {
  CompiledQuery,
  type DatabaseConnection,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely';
import type Libsql from 'libsql';
import { ledgerError, missingLedger } from './errors.ts';
import type { Backend, Tables, Trouble } from './tables.ts';

/** By SQLite's primary result code. */
const TROUBLES: Readonly<Record<number, Trouble>> = {
  1: 'corrupt', // a table or column is missing
  5: 'locked',
  6: 'locked',
  8: 'full', // read-only
  10: 'full', // I/O error, which is how a quota or a file size limit shows
  11: 'corrupt',
  13: 'full',
  26: 'corrupt',
};

export async function openSqlite(path: string, create: boolean, waitMs: number): Promise<Backend> {
  const name = `the ledger \`${path}\``;
  // To libsql a relative name can be a URI, or `:memory:`.
  const file = resolve(path);
  try {
    if (create && !statSync(file, { throwIfNoEntry: false })) closeSync(openSync(file, 'a', 0o600));
    if (!statSync(file).isFile()) throw new Error('it is not a file');
  } catch (cause) {
    const isMissing = !create && (cause as NodeJS.ErrnoException).code === 'ENOENT';
    throw isMissing ? missingLedger(name) : ledgerError('unreachable', name, cause);
  }
  const { default: Database } = await loadEngine('libsql', () => import('libsql'));
  let database: Libsql.Database | undefined;

  /** SQLite's own wait for a lock would stop the event loop. */
  async function patiently<T>(work: () => T): Promise<T> {
    const deadline = performance.now() + waitMs;
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (trouble(error) !== 'locked' || performance.now() > deadline) throw error;
        await sleep(1 + Math.random() * 4);
      }
    }
  }

  const connection: DatabaseConnection = {
    executeQuery: <R>({ sql: text, parameters }: CompiledQuery) =>
      patiently((): QueryResult<R> => {
        database ??= new Database(file, { timeout: 0 });
        if (/^(select|pragma quick_check)/.test(text)) return { rows: read(database, text, parameters) as R[] };
        if (parameters.length > 0) database.prepare(text).run([...parameters]);
        else database.exec(text);
        return { rows: [] };
      }),
    streamQuery() {
      throw new Error('the ledger does not stream');
    },
  };
  const run = async (text: string) => void (await connection.executeQuery(CompiledQuery.raw(text)));

  let queue: Promise<void> = Promise.resolve();
  let release = () => {};
  const db = new Kysely<Tables>({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createIntrospector: (self) => new SqliteIntrospector(self),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createDriver: () => ({
        // The default rollback journal keeps every committed charge in the one file, where a write-ahead log would be
        // left behind by a copy. `extra` also syncs the journal's removal, which is the commit.
        init: () => run('pragma synchronous = extra').then(() => run('pragma fullfsync = on')),
        async acquireConnection() {
          const before = queue;
          let done = () => {};
          queue = new Promise((next) => {
            done = next;
          });
          await before;
          release = done;
          return connection;
        },
        releaseConnection: async () => release(),
        beginTransaction: () => run('begin exclusive'),
        commitTransaction: () => run('commit'),
        // On a full disk SQLite has rolled back already, and a second rollback's error would hide the first.
        rollbackTransaction: () => run('rollback').catch(() => undefined),
        async destroy() {
          await queue;
          database?.close();
        },
      }),
    },
  });

  return {
    kind: 'sqlite',
    db,
    name,
    hasTable: async (on, table) =>
      (await sql`select 1 from sqlite_master where type = 'table' and name = ${table}`.execute(on)).rows.length > 0,
    lock: async () => {},
    isIntact: async () =>
      (await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db)).rows[0]?.quick_check === 'ok',
    trouble,
  };
}

/**
 * A prepared statement that meets a lock stays active until it is garbage collected, and until then its connection keeps
 * the next read lock that it gets, which blocks every other writer. `exec` cleans up, so the lock is taken with that.
 */
function read(database: Libsql.Database, text: string, parameters: readonly unknown[]): unknown[] {
  const rows = () => database.prepare(text).all([...parameters]);
  if (database.inTransaction) return rows();
  try {
    database.exec('begin; select 1 from sqlite_master limit 1');
    return rows();
  } finally {
    if (database.inTransaction) database.exec('rollback');
  }
}

function trouble(error: unknown): Trouble {
  const { rawCode = 0 } = error as { rawCode?: number };
  return TROUBLES[rawCode & 0xff] ?? 'unreachable';
}
