import { fold, type Query, type Relation, type Value } from '@hushql/core';
import { type Policy, type PolicyInput, parsePolicy } from '@hushql/policy';
import { type Connection, type Dialect, type Driver, render } from '@hushql/render';
import { type CompileOptions, compile } from 'hushql';
import type { Data } from '../sandbox.ts';
import type { Evaluator } from '../sensitivity.ts';
import { type Storage, statementsFor, type TestTable } from './store.ts';

export interface EngineOptions extends Storage {
  readonly driver: Driver;
  /** Where queries run, read-only if there is a `writerUrl`. */
  readonly url: string;
  /** The same database, as a user who may create tables. */
  readonly writerUrl?: string | undefined;
  /** Goes before the name of every table, so that tests can share a database. Tables of such names are replaced. */
  readonly prefix?: string | undefined;
  /** Replaces a table, in place of DROP, CREATE and INSERT. Its name has the prefix already. */
  store?(table: TestTable, writer: Connection): Promise<void>;
}

/** A database under test. Noise with a bound secret is seeded, where the dialect has a secret to bind. */
export interface Engine {
  readonly dialect: Dialect;
  readonly connection: Connection;
  /** Replaces a table, unless it is this very object that was stored last under its name. */
  store(table: TestTable): Promise<void>;
  /** The rows of a Relation, whose tables are among those stored. */
  evaluate(source: Relation | Query, secret?: 'bound' | 'drawn'): Promise<Value[][]>;
  /** The engine as a holder of this policy's tables. */
  holding(policy: Policy | PolicyInput | string): Holder;
  close(): Promise<void>;
}

/** An engine that holds one policy's tables, and answers private queries on them. */
export interface Holder extends Evaluator {
  readonly policy: Policy;
  /** The rows of the private answer. */
  query(sql: string, options?: CompileOptions & { readonly secret?: 'bound' | 'drawn' }): Promise<Value[][]>;
}

/** Opens a database for `conformanceChecks` and `privacyChecks`, which replace tables that have its prefix. */
export async function openEngine(options: EngineOptions): Promise<Engine> {
  const { driver, url, writerUrl, prefix = 'hushql_test_' } = options;
  const { dialect } = driver;
  const writer = await driver.open(writerUrl ?? url, { readOnly: false });
  const connection = writerUrl === undefined ? writer : await driver.open(url);
  const stored = new Map<string, TestTable>();
  let runs = 0;

  async function store(table: TestTable): Promise<void> {
    if (stored.get(table.name) === table) return;
    stored.delete(table.name);
    const placed = { ...table, name: prefix + table.name };
    if (options.store) await options.store(placed, writer);
    else for (const statement of statementsFor(placed, dialect, options)) await writer.query(statement);
    stored.set(table.name, table);
  }

  async function evaluate(source: Relation | Query, secret: 'bound' | 'drawn' = 'bound'): Promise<Value[][]> {
    const { relation, names } = queryOf(source);
    const script = render({ relation: relocated(relation, prefix), names }, dialect, { secret });
    return connection.run(script, { secret: new Uint8Array(new Uint32Array(8).fill(++runs).buffer) });
  }

  function holding(source: Policy | PolicyInput | string): Holder {
    const policy = isParsed(source) ? source : parsePolicy(source);
    return {
      policy,
      evaluate,
      async load(data) {
        for (const table of tablesOf(policy, data)) await store(table);
      },
      query: async (sql, settings) => evaluate(compile(sql, policy, settings).rewritten, settings?.secret),
    };
  }

  async function close(): Promise<void> {
    await connection.close();
    await writer.close();
  }

  return { dialect, connection, store, evaluate, holding, close };
}

export function queryOf(source: Relation | Query): Query {
  return 'kind' in source ? { relation: source, names: source.columns.map((_, i) => `c${i}`) } : source;
}

/** The tables that hold a policy's data, twins included. A schema becomes a part of the name. */
export function tablesOf(policy: Policy, data: Data): TestTable[] {
  const cell = (value: Value | bigint | undefined) => (typeof value === 'bigint' ? String(value) : (value ?? null));
  return policy.tables.flatMap(({ source, synthetic, columns }) =>
    (synthetic ? [source, synthetic] : [source]).map(({ table: path }) => ({
      name: path.join('_'),
      columns,
      rows: (data[path.join('.')] ?? []).map((row) => columns.map(({ name }) => cell(row[name]))),
    })),
  );
}

function isParsed(source: Policy | PolicyInput | string): source is Policy {
  return typeof source === 'object' && Array.isArray(source.tables);
}

/** The same graph over prefixed tables. Its ranges are kept, not worked out anew. */
function relocated(root: Relation, prefix: string): Relation {
  return fold<Relation>(root, (node, [left, right]) => {
    if (node.kind === 'table') return { ...node, path: [prefix + node.path.join('_')] };
    if (node.kind === 'values' || !left) return node;
    if (node.kind === 'join' || node.kind === 'set') return { ...node, left, right: right as Relation };
    return { ...node, input: left };
  });
}
