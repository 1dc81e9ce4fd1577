import { HushqlError } from '@hushql/core';
import { Damage, ledgerError, missingLedger } from './errors.ts';
import { MIGRATIONS } from './migrations.ts';
import { openPostgres } from './postgres.ts';
import { openSqlite } from './sqlite.ts';
import type { Backend, Db } from './tables.ts';

export interface LedgerOptions {
  /** Makes the ledger if it is missing. Otherwise that is an error, since a mistyped path would forget all spending. */
  readonly create?: boolean | undefined;
  /** How long to wait for another process's lock. 5 s by default. */
  readonly waitMs?: number | undefined;
}

/** A ledger's tables at the current version. Every failure is a `HushqlError`. */
export interface Store {
  read<T>(work: (db: Db) => Promise<T>): Promise<T>;
  /** One writer at a time, across processes. What it wrote is durable once this resolves. */
  write<T>(work: (db: Db) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export async function openStore(location: string, { create = false, waitMs = 5000 }: LedgerOptions): Promise<Store> {
  const backend = await openBackend(location, create, waitMs);
  const { db, name } = backend;

  async function guarded<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (cause) {
      if (cause instanceof HushqlError) throw cause;
      throw ledgerError(cause instanceof Damage ? 'corrupt' : backend.trouble(cause), name, cause);
    }
  }

  // Writers queue here and not in the pool, where they would keep readers waiting. Those that have waited behind a lock
  // fail together, and do not each take their turn at waiting for it.
  let writers: Promise<unknown> = Promise.resolve();
  let lockFailures = 0;
  function locked<T>(work: (db: Db) => Promise<T>): Promise<T> {
    const failuresBefore = lockFailures;
    const result = writers.then(async () => {
      if (lockFailures > failuresBefore) throw ledgerError('locked', name);
      try {
        return await db.transaction().execute((transaction) => backend.lock(transaction).then(() => work(transaction)));
      } catch (error) {
        if (backend.trouble(error) === 'locked') lockFailures++;
        throw error;
      }
    });
    writers = result.catch(() => undefined);
    return guarded(() => result);
  }

  async function versionOf(on: Db): Promise<number> {
    const [row, ...others] = await on.selectFrom('hushql_ledger').select('version').execute();
    if (!row || others.length > 0 || !Number.isInteger(row.version) || row.version < 1) throw new Damage('no version');
    if (row.version <= MIGRATIONS.length) return row.version;
    const message = `${name} has version ${row.version}, and this hushql knows only up to ${MIGRATIONS.length}`;
    throw new HushqlError({ code: 'ledger-too-new', fault: 'service', message, hint: 'upgrade hushql' });
  }
  const versionOrZero = async (on: Db) => ((await backend.hasTable(on, 'hushql_ledger')) ? versionOf(on) : 0);

  try {
    const version = await guarded(async () => {
      if (!(await backend.isIntact())) throw new Damage('the integrity check failed');
      return versionOrZero(db);
    });
    if (version === 0 && !create) throw backend.kind === 'sqlite' ? ledgerError('corrupt', name) : missingLedger(name);
    // Kysely's Migrator neither locks SQLite nor uses a transaction there, so a crash could leave half a ledger.
    if (version < MIGRATIONS.length) {
      await locked(async (on) => {
        for (const migrate of MIGRATIONS.slice(await versionOrZero(on))) await migrate(on, backend.kind);
        await on.updateTable('hushql_ledger').set({ version: MIGRATIONS.length }).execute();
      });
    }
  } catch (error) {
    await db.destroy().catch(() => undefined);
    throw error;
  }

  return {
    read: (work) => guarded(() => work(db)),
    // A newer hushql may have migrated the ledger since it was opened.
    write: (work) => locked((on) => versionOf(on).then(() => work(on))),
    close: () => writers.then(() => db.destroy()),
  };
}

function openBackend(location: string, create: boolean, waitMs: number): Promise<Backend> {
  if (/^postgres(ql)?:\/\//.test(location)) return openPostgres(location, waitMs);
  if (location === '' || /^(:memory:|[a-z][a-z\d+]+:)/i.test(location)) {
    throw new HushqlError({
      code: 'invalid-ledger',
      message: 'a ledger is the path of a SQLite file, or a postgres:// URL',
      hint: 'give a plain path, such as ledger.db',
    });
  }
  return openSqlite(location, create, waitMs);
}
