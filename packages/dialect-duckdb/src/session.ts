import { type Connection, connect, loadEngine, type OpenOptions, unreachable } from '@hushql/render';

const NO_EXTENSIONS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  allow_community_extensions: 'false',
};

export interface Database {
  /** Fails with the engine's own error. */
  rows(sql: string): Promise<unknown[][]>;
  close(): void;
  /** Hands the database over. Unless it is to be written, its settings are locked from here on. */
  connect(options: OpenOptions): Promise<Connection>;
}

export async function openDatabase(path: string, settings: Readonly<Record<string, string>>): Promise<Database> {
  const { DuckDBInstance } = await loadEngine('@duckdb/node-api', () => import('@duckdb/node-api'));
  const instance = await DuckDBInstance.create(path, { ...NO_EXTENSIONS, ...settings }).catch((cause: unknown) => {
    throw unreachable(
      `the DuckDB database ${path}`,
      cause,
      'check that the file exists and that nothing is writing to it',
    );
  });
  const connection = await instance.connect();
  const rows = async (sql: string, values?: string[]) => (await connection.runAndReadAll(sql, values)).getRows();
  const close = () => {
    connection.closeSync();
    instance.closeSync();
  };
  // A timestamp with a time zone would otherwise read differently from one machine to the next.
  await rows("SET TimeZone = 'UTC'").catch(() => undefined);

  return {
    rows,
    close,
    async connect(options) {
      if (options.readOnly ?? true) await rows('SET lock_configuration = true');
      async function execute(statements: readonly string[], secret: string | undefined) {
        for (const statement of statements.slice(0, -1)) await rows(statement);
        return rows(statements.at(-1) ?? '', secret === undefined ? undefined : [secret]);
      }
      return connect('DuckDB', { execute, cancel: () => connection.interrupt(), close }, options);
    },
  };
}
