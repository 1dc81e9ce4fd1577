import type { Connection, Dialect } from '@hushql/render';
import type { Context, Host } from './context.ts';
import { openEmbedded, type TablePaths } from './embedded.ts';
import type { PolicyFile } from './input/policy.ts';
import { engineNameOf, loadEngine } from './modules/engines.ts';
import type { DatabaseFlags } from './options.ts';
import { invalidOption } from './usage.ts';

export interface Database {
  readonly dialect: Dialect;
  /** Only the embedded engine asks which tables will be read. */
  open(tables: TablePaths): Promise<Connection>;
}

/** The database that the flags name, not yet opened. */
export async function selectDatabase(flags: DatabaseFlags, policy: PolicyFile, host: Host): Promise<Database> {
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
  return { dialect, open: (tables) => openEmbedded(policy, tables, options) };
}

/** Opens the database for `work` and closes it after. Ctrl-C aborts the signal; a second one ends the process. */
export function withConnection<T>(
  database: Database,
  tables: TablePaths,
  { host, terminal }: Context,
  work: (connection: Connection, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return terminal.progress('Running the query', async () => {
    const connection = await database.open(tables);
    const controller = new AbortController();
    const stopListening = host.onInterrupt(() => controller.abort());
    try {
      return await work(connection, controller.signal);
    } finally {
      stopListening();
      // The budget is spent by now, so a failure to close must not cost the answer.
      await connection.close().catch(() => {});
    }
  });
}
