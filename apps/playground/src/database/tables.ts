import { HushqlError } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { standard } from '@hushql/render';
import { ROW_NUMBER, type StoredTable } from '../compiler/messages.ts';
import { withCsv } from './csv.ts';
import type { Engine } from './engine.ts';

const { identifier } = standard;

/** What each table of an engine was last filled from. */
const filled = new WeakMap<Engine, Map<string, { readonly file: File; readonly shape: string }>>();

export const nameOf = (path: readonly string[]) => path.map(identifier).join('.');

/** Fills the tables from their files, unless they already are. The visitor's own files come before the example's. */
export async function loadTables(engine: Engine, tables: readonly StoredTable[], own: readonly File[]): Promise<void> {
  const known = filled.get(engine) ?? new Map();
  filled.set(engine, known);
  for (const table of tables) {
    const file = await fileOf(table, own);
    // DuckDB ignores case in names.
    const [key, shape] = [nameOf(table.path).toLowerCase(), JSON.stringify(table.columns)];
    if (known.get(key)?.file === file && known.get(key)?.shape === shape) continue;
    await fill(engine, table, file);
    known.set(key, { file, shape });
  }
}

let examples: Promise<File[]> | undefined;

async function fileOf({ name, file }: StoredTable, own: readonly File[]): Promise<File> {
  if (file === undefined) {
    const hint = 'add its CSV file under Data, and name it in the policy with `file`';
    throw new HushqlError({ code: 'table-without-file', message: `the policy gives no file for \`${name}\``, hint });
  }
  examples ??= import('@hushql/example/virtual/files').then((module) =>
    Object.entries(module.default).map(([name, text]) => new File([text], name)),
  );
  const base = file.split(/[\\/]/).at(-1);
  const found = [...own, ...(await examples)].find((each) => each.name === base);
  if (found) return found;
  const hint = 'add it under Data: a link carries no data, and a reload forgets it';
  throw new HushqlError({ code: 'file-not-found', message: `the file \`${base}\` is not in this browser`, hint });
}

function fill(engine: Engine, { path, columns }: StoredTable, file: File): Promise<void> {
  return withCsv(engine, file, async (reader, found) => {
    const sources = columns.map(({ name, type }) => {
      const match =
        found.find((each) => each.name === name) ??
        found.find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (match) return { name, type, match };
      const hint = 'make the policy’s column names match the file’s header';
      throw new HushqlError({ code: 'missing-column', message: `\`${file.name}\` has no column \`${name}\``, hint });
    });
    const outputs = sources.map(
      ({ name, type, match }) =>
        `TRY_CAST(${identifier(match.name)} AS ${duckdb.types?.[type]}) AS ${identifier(name)}`,
    );
    // A column that the policy calls text keeps its spelling: 1.50 would otherwise come back as 1.5.
    const texts = sources.flatMap(({ type, match }) => (type === 'text' ? match.name : []));
    if (path.length > 2) await engine.query(`ATTACH IF NOT EXISTS ':memory:' AS ${nameOf(path.slice(0, 1))}`);
    if (path.length > 1) await engine.query(`CREATE SCHEMA IF NOT EXISTS ${nameOf(path.slice(0, -1))}`);
    const numbered = [...outputs, `row_number() OVER () AS ${identifier(ROW_NUMBER)}`];
    await engine.query(
      `CREATE OR REPLACE TABLE ${nameOf(path)} AS SELECT ${numbered.join(', ')} FROM ${reader(texts)}`,
    );
  });
}
