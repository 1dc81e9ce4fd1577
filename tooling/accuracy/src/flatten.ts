import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { type PeerColumn, quoted } from '@hushql/bench';
import { boundsOf, type Column, enumerate } from '@hushql/core';
import { cachePath } from '@hushql/engines';
import { compile } from 'hushql';
import type { Dataset } from './datasets.ts';
import type { BenchQuery } from './queries.ts';

export interface Aggregate {
  readonly fn: string;
  readonly column: string | null;
}

/** A query as the peers get it: one table, with the joins, filters and expressions done, and what is declared of it. */
export interface Flat {
  /** The table's rows, as a query for DuckDB and as a file. */
  readonly select: string;
  readonly csv: string;
  /** Differs if the rows do. */
  readonly digest: string;
  readonly size: number;
  readonly columns: readonly PeerColumn[];
  readonly keys: readonly string[];
  readonly aggregates: readonly Aggregate[];
  readonly rows: number | null;
}

const MOST_GROUPS = 10_000;
/** Beyond this, an end of a range comes from the column's type and not from the policy. */
const LARGEST_DECLARED = 2 ** 50;

export async function flatten(query: BenchQuery, dataset: Dataset): Promise<Flat> {
  const calls = query.aggregates.map((text) => callOf(text, query.unit));
  const values = [...new Set(calls.flatMap(({ argument }) => argument ?? []))];
  const declared = declaredColumns(query, values, dataset);
  const listed = query.listedBy && (await dataset.duck.rows(query.listedBy)).map(([key]) => String(key));
  const keys = declared.slice(0, query.keys.length).map((column, i) => keyColumn(`k${i}`, column, listed || undefined));
  const measured = declared.slice(query.keys.length).map((column, i) => valueColumn(`v${i}`, column));

  // A count of units alone needs one row for each unit and group, so the number of groups bounds a unit's rows.
  const unitsOnly = calls.every(({ fn }) => fn === 'units');
  const groups = keys.reduce((count, key) => count * (key.values?.length ?? Infinity), 1);
  const bound = dataset.policy.tables.find(({ name }) => name === query.table)?.maxRowsPerUnit ?? Infinity;
  const rows = unitsOnly ? Math.min(bound, groups) : bound;

  const outputs = [
    `${query.unit}::bigint AS unit`,
    ...query.keys.map((key, i) => `coalesce((${key})::varchar, 'NULL') AS k${i}`),
    ...values.map((value, i) => `(${value})::${measured[i]?.type === 'integer' ? 'bigint' : 'double'} AS v${i}`),
  ];
  const select = `FROM (SELECT ${unitsOnly ? 'DISTINCT ' : ''}${outputs.join(', ')} FROM ${query.from}) WHERE unit IS NOT NULL`;
  const [[size, sum] = []] = await dataset.duck.rows(`SELECT count(*), sum(hash(t))::varchar FROM (${select}) t`);
  const digest = createHash('sha256').update(`${select} ${sum}`).digest('hex').slice(0, 16);
  const csv = join(cachePath('peers'), `${digest}.csv`);
  if (!existsSync(csv)) {
    mkdirSync(cachePath('peers'), { recursive: true });
    await dataset.duck.rows(`COPY (${select}) TO ${quoted(`${csv}.${process.pid}`)} (FORMAT csv, HEADER)`);
    renameSync(`${csv}.${process.pid}`, csv);
  }
  return {
    select,
    csv,
    digest,
    size: Number(size),
    columns: [{ name: 'unit', type: 'integer', range: null, values: null }, ...keys, ...measured],
    keys: keys.map(({ name }) => name),
    aggregates: calls.map(({ fn, argument }) => {
      if (fn === 'units') return unitsOnly ? { fn: 'count', column: null } : { fn, column: 'unit' };
      return { fn, column: argument ? `v${values.indexOf(argument)}` : null };
    }),
    rows: Number.isFinite(rows) ? rows : null,
  };
}

function callOf(text: string, unit: string): { fn: string; argument?: string } {
  const [, fn = '', distinct, argument = ''] = /^(\w+)\((DISTINCT )?(.*)\)$/.exec(text) ?? [];
  if (argument === '*') return { fn };
  if (distinct && argument === unit) return { fn: 'units' };
  return { fn: distinct ? 'distinct' : fn, argument };
}

/** The keys and values with the ranges that the policy and the filters imply, as a careful user would work them out. */
function declaredColumns({ keys, from }: BenchQuery, values: readonly string[], { policy }: Dataset) {
  if (keys.length + values.length === 0) return [];
  const sql = `SELECT ${[...keys, ...values].join(', ')} FROM ${from}`;
  return compile(sql, policy, { target: 'unit-preserving' }).parsed.relation.columns;
}

function keyColumn(name: string, { domain, type }: Column, listed: string[] | undefined): PeerColumn {
  const values = listed ?? enumerate(domain, type, MOST_GROUPS)?.map((value) => String(value ?? 'NULL'));
  return { name, type: 'text', range: null, values: values ?? null };
}

function valueColumn(name: string, { domain, type }: Column): PeerColumn {
  const bounds = boundsOf(domain);
  const range = bounds?.every((end) => Math.abs(end) < LARGEST_DECLARED) ? bounds : null;
  return { name, type: type === 'integer' ? type : 'float', range, values: null };
}
