import { resolve } from 'node:path';
import { HushqlError } from '@hushql/core';
import type { Connection, OpenOptions } from '@hushql/render';
import type { PolicyFile } from './input/policy.ts';

/** Tables by their names in the database, schema first. */
export type TablePaths = readonly (readonly string[])[];

/** Opens embedded DuckDB over the policy's files for these tables. The other files need not exist. */
export async function openEmbedded(
  { policy, folder }: PolicyFile,
  paths: TablePaths,
  options: OpenOptions,
): Promise<Connection> {
  const wanted = new Set(paths.map((path) => JSON.stringify(path)));
  const tables = policy.tables.flatMap(({ name, columns, source, synthetic }) =>
    [source, synthetic].flatMap((each) => {
      if (!each || !wanted.delete(JSON.stringify(each.table))) return [];
      if (each.file !== undefined) return { path: each.table, columns, file: resolve(folder, each.file) };
      throw new HushqlError({
        code: 'table-without-file',
        message: `the policy gives no \`file\` for ${each === source ? '' : 'the twin of '}\`${name}\``,
        hint: 'add one, or name the database that holds the table with `--db URL`',
      });
    }),
  );
  const { openFiles } = await import('@hushql/dialect-duckdb/driver');
  return openFiles(tables, options);
}
