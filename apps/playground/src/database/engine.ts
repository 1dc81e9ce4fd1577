import { AsyncDuckDB, type AsyncPreparedStatement, VoidLogger } from '@duckdb/duckdb-wasm';
import workerUrl from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import wasmUrl from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { HushqlError } from '@hushql/core';
import { type Connection, connect } from '@hushql/render';
import { rowsOf } from './arrow.ts';

export interface Engine extends Pick<Connection, 'run' | 'query'> {
  addFile(name: string, bytes: Uint8Array): Promise<void>;
  dropFile(name: string): Promise<unknown>;
}

/** With these DuckDB would fetch an extension from its makers' host. */
const NO_EXTENSIONS = ['autoinstall_known_extensions', 'autoload_known_extensions'];

/** Starts DuckDB in a worker of its own. `signal` ends the worker, whatever it is doing. */
export async function startEngine(signal: AbortSignal): Promise<Engine> {
  const database = new AsyncDuckDB(new VoidLogger(), new Worker(workerUrl));
  signal.addEventListener('abort', () => void database.terminate());
  await instantiate(database);
  const connection = await database.connect();
  for (const setting of NO_EXTENSIONS) await connection.query(`SET ${setting} = false`);

  // A query that runs 100 times is parsed once.
  let last: { readonly sql: string; readonly statement: AsyncPreparedStatement } | undefined;
  async function execute(statements: readonly string[], secret: string | undefined) {
    for (const statement of statements.slice(0, -1)) await connection.query(statement);
    const sql = statements.at(-1) ?? '';
    if (secret === undefined) return rowsOf(await connection.query(sql));
    if (last?.sql !== sql) {
      const statement = await connection.prepare(sql);
      await last?.statement.close();
      last = { sql, statement };
    }
    return rowsOf(await last.statement.query(secret));
  }

  const end = () => database.terminate();
  const { run, query } = connect('DuckDB', { execute, cancel: end, close: end });
  return {
    run,
    query,
    addFile: (name, bytes) => database.registerFileBuffer(name, bytes),
    dropFile: (name) => database.dropFile(name),
  };
}

/** The page fetches the module itself, since DuckDB never answers when its own fetch fails. */
async function instantiate(database: AsyncDuckDB): Promise<void> {
  const fetched = await Promise.all([fetch(wasmUrl), fetch(workerUrl)]).catch(() => []);
  const module = fetched.every(({ ok }) => ok) ? await fetched[0]?.blob() : undefined;
  if (!module) {
    const hint = 'check that the page’s server is still running, and run the query again';
    throw new HushqlError({ code: 'engine-missing', message: 'DuckDB could not be loaded', hint });
  }
  const url = URL.createObjectURL(module.slice(0, module.size, 'application/wasm'));
  await database.instantiate(url).finally(() => URL.revokeObjectURL(url));
}
