import { HushqlError } from '@hushql/core';
import type { Connection, Dialect, Driver } from '@hushql/render';
import type { Context, Host } from './context.ts';
import { openEmbedded, type Reading, type TablePaths } from './embedded.ts';
import type { PolicyFile } from './input/policy.ts';
import { engineNameOf, loadEngine } from './modules/engines.ts';
import type { DatabaseFlags } from './options.ts';
import { invalidOption } from './usage.ts';

export interface Database {
  readonly dialect: Dialect;
  /** Only the embedded engine asks which tables will be read. */
  open(tables: TablePaths, signal?: AbortSignal): Promise<Connection>;
}

/** The database that the flags name, not yet opened. */
export async function selectDatabase(
  flags: DatabaseFlags,
  policy: PolicyFile,
  host: Host,
  reading: Reading = {},
): Promise<Database> {
  const { db: url, timeout } = flags;
  const options = { timeoutMs: timeout && timeout * 1000 };
  const name = flags.dialect ?? (url === undefined ? 'duckdb' : engineNameOf(url));
  const { dialect, driver } = await loadEngine(name, host);
  if (url !== undefined) {
    const loaded = await driver();
    return { dialect, open: () => loaded.open(url, options) };
  }
  if (name !== 'duckdb') {
    throw invalidOption(`the dialect \`${name}\` needs a database`, 'add `--db URL`, or leave `--dialect` out');
  }
  return { dialect, open: (tables, signal) => openEmbedded(policy, tables, { ...options, ...reading, signal }) };
}

/** Opens the database for `work` and closes it after. Ctrl-C aborts the signal; a second one ends the process. */
export function withConnection<T>(
  database: Database,
  tables: TablePaths,
  { host, terminal }: Context,
  work: (connection: Connection, signal: AbortSignal) => Promise<T>,
  label: string | (() => string) = 'Running the query',
): Promise<T> {
  return terminal.progress(label, () =>
    interruptible(host, async (signal) => {
      const connection = await database.open(tables, signal);
      try {
        // Before anything is charged.
        signal.throwIfAborted();
        return await work(connection, signal);
      } finally {
        // The budget is spent by now, so a failure to close must not cost the answer.
        await connection.close().catch(() => {});
      }
    }),
  );
}

/** The same for the owner's tools, which also need the driver. */
export async function withDriver<T>(
  { db, dialect, timeout }: DatabaseFlags & { readonly db: string },
  label: string,
  context: Context,
  work: (driver: Driver, connection: Connection, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const driver = await (await loadEngine(dialect ?? engineNameOf(db), context.host)).driver();
  const database = { dialect: driver.dialect, open: () => driver.open(db, { timeoutMs: timeout && timeout * 1000 }) };
  return withConnection(database, [], context, (connection, signal) => work(driver, connection, signal), label);
}

/** Ctrl-C aborts the signal while `work` lasts. */
export async function interruptible<T>(host: Host, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const reason = new HushqlError({
    code: 'query-cancelled',
    fault: 'service',
    message: 'cancelled',
    hint: 'run it again',
  });
  const stopListening = host.onInterrupt(() => controller.abort(reason));
  return work(controller.signal).finally(stopListening);
}
