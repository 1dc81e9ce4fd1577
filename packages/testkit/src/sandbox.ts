import type { Relation, ScalarType, Value } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { driver } from '@hushql/dialect-duckdb/driver';
import { type Policy, type PolicyInput, parsePolicy } from '@hushql/policy';
import { type Connection, decodeRows, render, type Script } from '@hushql/render';
import { type RewriteOptions, type Rewritten, rewrite } from 'hushql';

/** Rows by table name, as the database has it. A cell is stored as it is, NaN and all; a missing one is NULL. */
export type Data = Readonly<Record<string, readonly Readonly<Record<string, Value | bigint | undefined>>[]>>;

export interface Answer extends Rewritten {
  readonly rows: Value[][];
}

/** A policy's tables in an in-memory DuckDB. Its noise is seeded, so a test sees the same answers on every run. */
export interface Sandbox {
  readonly policy: Policy;
  /** Replaces all rows. */
  load(data: Data): Promise<void>;
  /** The private answer. */
  query(sql: string, options?: RewriteOptions): Promise<Answer>;
  /** Private answers from many runs of one rewrite. */
  sample(sql: string, runs: number, options?: RewriteOptions): Promise<Value[][][]>;
  /** DuckDB's own answer to the SQL, with no part of hushql in between, read as the given types. */
  plain(sql: string, types: readonly ScalarType[]): Promise<Value[][]>;
  /** The rows of any part of a rewritten graph. */
  evaluate(relation: Relation): Promise<Value[][]>;
  /** Runs a script as a `Connection` does, so that `audit` can take a sandbox. */
  run(script: Script): Promise<Value[][]>;
  close(): Promise<void>;
}

export async function sandbox(source: PolicyInput | string, data: Data = {}): Promise<Sandbox> {
  const policy = parsePolicy(source);
  const connection = await driver.open('duckdb::memory:', { readOnly: false });
  await connection.query(
    "SET threads = 1; SET integer_division = true; SET default_null_order = 'nulls_last_on_asc_first_on_desc'",
  );
  await load(connection, policy, data);
  let runs = 0;
  const seeded = () => ({ secret: new Uint8Array(new Uint32Array(8).fill(++runs).buffer) });
  return {
    policy,
    load: (next) => load(connection, policy, next),
    async query(sql, options) {
      const rewritten = rewrite(sql, policy, { ...options, secret: 'bound' });
      return { ...rewritten, rows: await connection.run(rewritten.script, seeded()) };
    },
    sample(sql, count, options) {
      const { script } = rewrite(sql, policy, { ...options, secret: 'bound' });
      return Promise.all(Array.from({ length: count }, () => connection.run(script, seeded())));
    },
    plain: async (sql, types) =>
      decodeRows(
        await connection.query(sql),
        types.map((type) => ({ name: '', type })),
      ),
    evaluate(relation) {
      const query = { relation, names: relation.columns.map((_, i) => `c${i}`) };
      return connection.run(render(query, duckdb, { secret: 'bound' }), seeded());
    },
    run: (script) => connection.run(script, seeded()),
    close: () => connection.close(),
  };
}

async function load(connection: Connection, policy: Policy, data: Data): Promise<void> {
  const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;
  const cell = (value: Value | bigint | undefined) => {
    if (value === null || value === undefined) return 'NULL';
    return `'${Object.is(value, -0) ? '-0' : String(value).replaceAll("'", "''")}'`;
  };
  const statements = policy.tables.flatMap(({ source, synthetic, columns }) =>
    (synthetic ? [source, synthetic] : [source]).flatMap(({ table: path }) => {
      const table = path.map(quoted).join('.');
      const header = columns.map(({ name, type }) => `${quoted(name)} ${duckdb.types?.[type]}`);
      const rows = (data[path.join('.')] ?? []).map((row) => `(${columns.map(({ name }) => cell(row[name]))})`);
      return [
        ...(path.length > 1 ? [`CREATE SCHEMA IF NOT EXISTS ${path.slice(0, -1).map(quoted).join('.')}`] : []),
        `CREATE OR REPLACE TABLE ${table} (${header})`,
        ...(rows.length > 0 ? [`INSERT INTO ${table} VALUES ${rows}`] : []),
      ];
    }),
  );
  await connection.query(statements.join(';\n'));
}
