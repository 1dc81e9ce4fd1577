import { open, realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { HushqlError, type ScalarType } from '@hushql/core';
import { type Connection, type OpenOptions, standard } from '@hushql/render';
import { type Database, openDatabase } from './session.ts';

/** A table over a CSV or Parquet `file`, or over a `reader`: a SELECT of the owner's, which may read only `files`. */
export type FileTable = {
  /** The table's name, schema first. */
  readonly path: readonly string[];
  readonly columns: readonly { readonly name: string; readonly type: ScalarType }[];
} & ({ readonly file: string } | { readonly reader: string; readonly files: readonly string[] });

const { identifier, string } = standard;

/** An in-memory database with a view for each table. It can read no file but theirs. */
export async function openFiles(tables: readonly FileTable[], options: OpenOptions = {}): Promise<Connection> {
  const files = await Promise.all(tables.map((table) => Promise.all(filesOf(table).map(inspect))));
  // DuckDB lets queries read its spill directory, so it gets none.
  const database = await openDatabase(':memory:', { temp_directory: '' });
  try {
    const allowed = files.flat().flatMap(({ paths }) => paths.map(string));
    await database.rows(`SET allowed_paths = [${allowed.join(', ')}]; SET enable_external_access = false`);
    for (const [i, table] of tables.entries()) await createView(database, table, files[i]?.[0]);
    return await database.connect(options);
  } catch (error) {
    database.close();
    throw error;
  }
}

function filesOf(table: FileTable): readonly string[] {
  return 'file' in table ? [table.file] : table.files;
}

interface DataFile {
  /** A pattern that matches this file alone. */
  readonly pattern: string;
  /** Every way in which DuckDB may name it. */
  readonly paths: readonly string[];
  readonly start: Buffer;
}

const HEADER_BYTES = 1 << 20;

async function inspect(file: string): Promise<DataFile> {
  try {
    const path = await realpath(file);
    const handle = await open(path);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEADER_BYTES)).finally(() => handle.close());
    const pattern = path.replace(/[*?[]/g, '[$&]');
    return { pattern, paths: [...new Set([path, pattern, resolve(file)])], start: buffer.subarray(0, bytesRead) };
  } catch (cause) {
    const hint = 'check that the file exists and may be read; a path in a policy is relative to the policy';
    throw new HushqlError({ code: 'file-not-found', message: `cannot read the file ${file}`, hint, cause });
  }
}

async function createView(database: Database, table: FileTable, file: DataFile | undefined): Promise<void> {
  const source = filesOf(table).join(', ') || `the reader of ${table.path.join('.')}`;
  const run = (sql: string) =>
    database.rows(sql).catch((cause: unknown) => {
      const hint = 'it must be Parquet, or comma-separated UTF-8 with a header line';
      throw new HushqlError({ code: 'invalid-file', message: `cannot read ${source} as a table`, hint, cause });
    });

  let from: string;
  let header: readonly string[] | undefined;
  if ('reader' in table || !file) from = `(${'reader' in table ? table.reader : ''}\n)`;
  else if (file.start.toString('latin1', 0, 4) === 'PAR1')
    from = `read_parquet(${string(file.pattern)}, hive_partitioning = false)`;
  else {
    header = csvHeader(file.start);
    from = csvReader(file.pattern, header.length);
  }
  const names = header ?? (await run(`DESCRIBE SELECT * FROM ${from}`)).map(([name]) => String(name));

  const outputs = table.columns.map(({ name }) => {
    const place = placeOf(name, names, source);
    return `${header ? `c${place}` : identifier(names[place] ?? '')} AS ${identifier(name)}`;
  });
  const [schema, catalog] = table.path.slice(0, -1).reverse();
  if (catalog !== undefined) await run(`ATTACH IF NOT EXISTS ':memory:' AS ${identifier(catalog)}`);
  if (schema !== undefined)
    await run(`CREATE SCHEMA IF NOT EXISTS ${table.path.slice(0, -1).map(identifier).join('.')}`);
  await run(`CREATE VIEW ${table.path.map(identifier).join('.')} AS SELECT ${outputs.join(', ') || '1'} FROM ${from}`);
}

function placeOf(name: string, names: readonly string[], source: string): number {
  const loosely = names.flatMap((other, i) => (other.trim().toLowerCase() === name.toLowerCase() ? [i] : []));
  const place = names.includes(name) ? names.indexOf(name) : loosely.length === 1 ? loosely[0] : undefined;
  if (place !== undefined) return place;
  // The names are not listed: in a file with no header line they are somebody's row.
  const hint = "make the policy's column names match the file's header";
  throw new HushqlError({ code: 'missing-column', message: `${source} has no column \`${name}\``, hint });
}

/**
 * Nothing is sniffed: a format or a type that depended on the rows would let one person's row change how everybody's
 * are read. Every cell is text, which the dialect's `read` converts or makes NULL. The parallel reader fails on some
 * line breaks inside quotes.
 */
function csvReader(pattern: string, width: number): string {
  const columns = Array.from({ length: width }, (_, i) => `c${i}: 'VARCHAR'`).join(', ');
  return `read_csv(${string(pattern)}, columns = {${columns}}, auto_detect = false, header = true,
    delim = ',', quote = '"', escape = '"', strict_mode = false, null_padding = true, ignore_errors = true,
    hive_partitioning = false, parallel = false)`;
}

function csvHeader(start: Buffer): string[] {
  const text = new TextDecoder().decode(start);
  const names: string[] = [];
  for (const [, quoted, bare = '', end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r|\n|$)/gy)) {
    names.push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== ',') break;
  }
  return names;
}
