import { resolve } from 'node:path';
import { HushqlError } from '@hushql/core';
import type { FileTable, Trouble } from '@hushql/dialect-duckdb/files';
import type { Connection, OpenOptions } from '@hushql/render';
import type { PolicyFile } from './input/policy.ts';
import type { Log } from './log.ts';

/** Tables by their names in the database, schema first. */
export type TablePaths = readonly (readonly string[])[];

export interface Reading {
  /** Hears of every row and cell that cannot be read. */
  readonly log?: Log;
  /**
   * Only for a command whose output the owner alone sees. With it, what a format leaves open is detected from the
   * rows, and remarks on the files, each of one or more lines, are added here.
   */
  readonly remarks?: string[][];
}

/** Opens embedded DuckDB over the policy's files for these tables. The other files need not exist. */
export async function openEmbedded(
  policy: PolicyFile,
  paths: TablePaths,
  { log, remarks, ...options }: OpenOptions & Reading & { readonly signal?: AbortSignal | undefined },
): Promise<Connection> {
  const { openFiles, detail, summarise } = await import('@hushql/dialect-duckdb/files');
  const tables: FileTable[] = [];
  for (const table of tablesOf(policy, paths)) {
    tables.push(remarks ? await withDetectedFormat(table, remarks, options.signal) : table);
  }
  const onTrouble = (trouble: Trouble) => {
    log?.write(`some ${detail(trouble)}`);
    remarks?.push([`some ${summarise(trouble)}; \`hushql check\` says which`]);
  };
  return openFiles(tables, { ...options, onTrouble });
}

/** `entry` is where the policy names the file. */
type Table = FileTable & { readonly entry: string };

function tablesOf({ policy, folder }: PolicyFile, paths: TablePaths): Table[] {
  const wanted = new Set(paths.map((path) => JSON.stringify(path)));
  const uses = policy.tables.flatMap(({ name, columns, source, synthetic }) => [
    { entry: name, columns, source },
    ...(synthetic ? [{ entry: `${name}.synthetic`, columns, source: synthetic }] : []),
  ]);
  return [...wanted].flatMap((key) => {
    // Tables of the policy that are one table in the database each name some of its columns.
    const sharing = uses.filter(({ source }) => JSON.stringify(source.table) === key);
    const use = sharing.find(({ source }) => source.file !== undefined) ?? sharing[0];
    if (!use) return [];
    const { table: path, file, format } = use.source;
    if (file === undefined) {
      throw new HushqlError({
        code: 'table-without-file',
        message: `the policy gives no \`file\` for \`${use.entry}\``,
        hint: 'add one, or name the database that holds the table with `--db URL`',
      });
    }
    const all = sharing.flatMap(({ columns }) => columns);
    const columns = all.filter((column) => all.find(({ name }) => name === column.name) === column);
    return { entry: use.entry, path, columns, file: resolve(folder, file), format };
  });
}

async function withDetectedFormat(table: Table, remarks: string[][], signal: AbortSignal | undefined) {
  const { ambiguity, detectFormat, formatLine } = await import('@hushql/inspect/format');
  const { format, doubts, differs } = await detectFormat(table, signal);
  for (const doubt of doubts) {
    const error = ambiguity(doubt, table.entry, table.file);
    if (!doubt.mild) throw error;
    remarks.push([`${error.message}; ${error.hint}`]);
  }
  if (differs) {
    const why = `the format of \`${table.entry}\` was detected from its private rows; pin it by writing this beside its \`file\`:`;
    remarks.push([why, `    ${formatLine(format)}`]);
  }
  return { ...table, format };
}
