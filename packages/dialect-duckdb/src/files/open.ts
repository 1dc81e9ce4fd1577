import type { FileFormat } from '@hushql/policy';
import { type Connection, type OpenOptions, standard } from '@hushql/render';
import { type Database, openDatabase } from '../session.ts';
import type { FileColumn } from './cells.ts';
import { type DataFile, invalidFile, listFiles } from './list.ts';
import { limitMemory } from './memory.ts';
import { parquetSource } from './parquet.ts';
import { createScratch } from './scratch.ts';
import { patternOf, type Source, scanOf } from './source.ts';
import { type Loading, textSource } from './text-source.ts';
import type { Trouble } from './trouble.ts';

export interface FileTable {
  /** The table's name, schema first. */
  readonly path: readonly string[];
  readonly columns: readonly FileColumn[];
  /** A CSV, JSON Lines or Parquet file, or a glob. */
  readonly file: string;
  /** What it leaves open is standard. Nothing is detected. */
  readonly format?: FileFormat | undefined;
}

export interface FileOptions extends OpenOptions {
  /** Hears of the rows and cells that cannot be read. They never make a query fail. */
  readonly onTrouble?: ((trouble: Trouble) => void) | undefined;
  /** Stops the opening, which goes through every file that is not Parquet. */
  readonly signal?: AbortSignal | undefined;
}

const { identifier, string } = standard;

/** An in-memory database with a view for each table. It can read no file but theirs. */
export async function openFiles(tables: readonly FileTable[], options: FileOptions = {}): Promise<Connection> {
  // DuckDB lets queries read its spill directory, which by default is in the current folder.
  const database = await openDatabase(':memory:', { temp_directory: '' });
  const scratch = createScratch();
  try {
    const allowed = new Set<string>();
    const files: DataFile[] = [];
    for (const { path, columns, file: pattern, format = {} } of tables) {
      const report: Loading['report'] = (trouble) => options.onTrouble?.({ ...trouble, table: path });
      const loading = { columns, format, report, signal: options.signal, scratch: scratch.next };
      const sources: Source[] = [];
      for (const file of await listFiles(pattern)) {
        files.push(file);
        sources.push(
          await (file.kind === 'parquet' ? parquetSource(file, loading, database) : textSource(file, loading)),
        );
      }
      for (const source of sources) allowed.add(source.path).add(patternOf(source.path));
      await createView(database, path, columns, sources).catch((cause: unknown) => {
        throw invalidFile(
          `cannot read ${pattern} as a table`,
          "check the table's name, and that the file is whole",
          cause,
        );
      });
    }
    for (const statement of limitMemory(files, scratch)) await database.rows(statement);
    await database.rows(`SET allowed_paths = [${[...allowed].map(string)}]; SET enable_external_access = false`);
    const connection = await database.connect(options);
    return { ...connection, close: () => connection.close().finally(scratch.remove) };
  } catch (error) {
    database.close();
    scratch.remove();
    throw error;
  }
}

async function createView(
  database: Database,
  path: readonly string[],
  columns: readonly FileColumn[],
  sources: readonly Source[],
): Promise<void> {
  const alike = new Map<string, Source[]>();
  for (const source of sources) {
    const key = JSON.stringify({ ...source, path: undefined });
    (alike.get(key) ?? alike.set(key, []).get(key))?.push(source);
  }
  const selects = [...alike.values()].map((group) => {
    const first = group[0] as Source;
    const outputs = columns.map(({ name }, i) => `${first.outputs[i]} AS ${identifier(name)}`);
    const paths = group.map((source) => source.path);
    return `SELECT ${outputs.join(', ') || '1'} FROM ${scanOf(first, paths)}`;
  });
  const [schema, catalog] = path.slice(0, -1).reverse();
  if (catalog !== undefined) await database.rows(`ATTACH IF NOT EXISTS ':memory:' AS ${identifier(catalog)}`);
  if (schema !== undefined) await database.rows(`CREATE SCHEMA IF NOT EXISTS ${nameOf(path.slice(0, -1))}`);
  await database.rows(`CREATE VIEW ${nameOf(path)} AS ${selects.join(' UNION ALL ')}`);
}

function nameOf(path: readonly string[]): string {
  return path.map(identifier).join('.');
}
