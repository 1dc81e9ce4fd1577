import type { ScalarType } from '@hushql/core';
import { standard } from '@hushql/render';
import { duckdb } from '../index.ts';

/** How DuckDB reads one file. Files that agree in all but `path` share a scan. */
export interface Source {
  readonly path: string;
  readonly reader: 'read_csv' | 'read_parquet';
  readonly options: string;
  /** What else files must have in common: a scan casts every Parquet file to the types of its first. */
  readonly schema?: unknown;
  /** An expression for each column of the table. */
  readonly outputs: readonly string[];
}

/** DuckDB takes every path for a glob. This one matches the path alone. */
export function patternOf(path: string): string {
  return path.replace(/[*?[]/g, '[$&]');
}

export function scanOf({ reader, options }: Pick<Source, 'reader' | 'options'>, paths: readonly string[]): string {
  const list = paths.map((path) => standard.string(patternOf(path))).join(', ');
  return `${reader}([${list}], hive_partitioning = false${options && `, ${options}`})`;
}

export function castTo(type: ScalarType, value: string): string {
  return `TRY_CAST(${value} AS ${duckdb.types?.[type]})`;
}
