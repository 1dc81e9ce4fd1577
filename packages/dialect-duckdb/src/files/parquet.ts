import type { ScalarType } from '@hushql/core';
import { patterns, standard } from '@hushql/render';
import { type Database, openDatabase } from '../session.ts';
import { locate } from './header.ts';
import { type DataFile, invalidFile } from './list.ts';
import { castTo, type Source, scanOf } from './source.ts';
import type { Loading } from './text-source.ts';

const { identifier, string } = standard;
const PARQUET = { reader: 'read_parquet', options: '' } as const;

/** The stored types whose every value is one of the declared type. */
const FITTING: Readonly<Record<ScalarType, RegExp>> = {
  integer: /^(U?(TINYINT|SMALLINT|INTEGER)|BIGINT)$/,
  float: /^(FLOAT|DOUBLE|DECIMAL\(.*\)|[A-Z]*INT|U?INTEGER)$/,
  decimal: /^(FLOAT|DOUBLE|DECIMAL\(.*\)|[A-Z]*INT|U?INTEGER)$/,
  text: /^/,
  boolean: /^BOOLEAN$/,
  date: /^(DATE|TIMESTAMP[A-Z_ ]*)$/,
  timestamp: /^(DATE|TIMESTAMP[A-Z_ ]*)$/,
};

/** The columns of a Parquet file, with DuckDB's names for their types. */
export async function parquetColumns(file: DataFile): Promise<{ name: string; type: string }[]> {
  const database = await openDatabase(':memory:', { temp_directory: '' });
  return describe(file, database).finally(database.close);
}

async function describe(file: DataFile, database: Database) {
  const rows = await read(file, database, `DESCRIBE FROM ${scanOf(PARQUET, [file.path])}`);
  return rows.map(([name, type]) => ({ name: String(name), type: String(type) }));
}

export async function parquetSource(file: DataFile, { columns, report }: Loading, database: Database): Promise<Source> {
  const stored = await describe(file, database);
  const names = stored.map(({ name }) => name);
  const places = locate(columns, names, file.name);
  const outputs: string[] = [];
  for (const [i, { name: column, type }] of columns.entries()) {
    const source = stored[places[i] as number] as (typeof stored)[number];
    const cell = identifier(source.name);
    const fits = FITTING[type].test(source.type);
    const value = fits ? castTo(type, cell) : converted(`TRY_CAST(${cell} AS varchar)`, type);
    outputs.push(value);
    if (fits) continue;
    const lost = `${value} IS NULL AND ${cell}::varchar NOT IN ('', 'NA', 'nan')`;
    const query = `SELECT count(*), min(${cell}::varchar) FROM ${scanOf(PARQUET, [file.path])} WHERE ${lost}`;
    const [[count, example] = []] = await read(file, database, query);
    if (count)
      report({ kind: 'unreadable-cell', file: file.name, column, count: Number(count), example: `${example}` });
  }
  return { ...PARQUET, path: file.path, schema: stored, outputs };
}

/** A cast alone would round 1.5 to an integer, and take 03/04/25 for a day in the year 3. */
function converted(text: string, type: ScalarType): string {
  const isMoment = type === 'date' || type === 'timestamp';
  const pattern = type === 'integer' ? '^ *[-+]?[0-9]+([.]0*)? *$' : isMoment ? patterns.timestamp : '';
  return `CASE WHEN regexp_matches(${text}, ${string(pattern)}) THEN ${castTo(type, text)} END`;
}

function read(file: DataFile, database: Database, sql: string): Promise<unknown[][]> {
  return database.rows(sql).catch((cause: unknown) => {
    throw invalidFile(`cannot read ${file.name} as Parquet`, 'check that it was written and copied in full', cause);
  });
}
