import { DuckDBInstance } from '@duckdb/node-api';

export interface Duck {
  rows(sql: string): Promise<unknown[][]>;
  /** Plans a statement once, to run it many times. */
  prepare(sql: string): Promise<() => Promise<unknown[][]>>;
  close(): void;
}

/** A database in memory that sees the tables of the file at `path`, if one is given. */
export async function openDuck(path?: string, settings: Record<string, string> = {}): Promise<Duck> {
  const instance = await DuckDBInstance.create(':memory:', settings);
  const connection = await instance.connect();
  if (path)
    await connection.run(`ATTACH ${quoted(path)} AS stored (READ_ONLY); SET search_path = 'memory.main,stored.main'`);
  return {
    rows: async (sql) => (await connection.runAndReadAll(sql)).getRowsJS(),
    async prepare(sql) {
      const statement = await connection.prepare(sql);
      return async () => (await statement.runAndReadAll()).getRowsJS();
    },
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
