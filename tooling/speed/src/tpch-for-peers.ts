import { ask, copyToPostgres, type Outcome, openDuck, type Peer, type PeerTable } from '@hushql/bench';
import { boundsOf, enumerate, isNumber } from '@hushql/core';
import { type PolicyTable, parsePolicy } from '@hushql/policy';
import { boundedTpchPolicy, tpch } from '@hushql/tpch';

export const policy = parsePolicy(boundedTpchPolicy);

/** Loads TPC-H into the test server of PostgreSQL, without indexes, and gives its schema. */
export async function tpchSchema(scale: number): Promise<string> {
  const schema = `speed_tpch_${String(scale).replace('.', '_')}`;
  const duck = await openDuck(tpch(scale).path);
  await copyToPostgres(duck, schema, Object.fromEntries(policy.tables.map(({ name }) => [name, `FROM ${name}`])));
  duck.close();
  return schema;
}

export interface PeerSql {
  readonly sql: string;
  /** The least time that the rewriting took. */
  readonly milliseconds: number;
}

/** The SQL that a peer sends to PostgreSQL for each query, given the same declared facts. */
export function sqlFrom(peer: Peer, schema: string, queries: readonly string[], runs = 1): Outcome<PeerSql>[] {
  const tables = policy.tables.map(factsOf);
  const jobs = queries.map((sql) => {
    const read = policy.tables.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(sql));
    const rows = Math.max(1, ...read.map(({ maxRowsPerUnit = 1 }) => maxRowsPerUnit));
    // SmartNoise refuses noise as wide as ε = 1 gives here, and its SQL does not depend on ε.
    const epsilon = peer === 'SmartNoise' ? 10 : 1;
    return { task: 'rewrite' as const, schema, tables, sql, rows, epsilon, delta: 1e-6, runs };
  });
  return ask<PeerSql>(peer, jobs, { fresh: true });
}

function factsOf({ name, unit, columns }: PolicyTable): PeerTable {
  return {
    name,
    path: unit?.kind === 'column' ? unit.path.map(({ from, table, to }) => [from, table, to]) : [],
    unit: unit?.kind === 'column' ? unit.column : null,
    columns: columns.map(({ name, type, domain }) => {
      const bounds = isNumber(type) ? boundsOf(domain) : undefined;
      const values = type === 'text' ? enumerate(domain, type, 100)?.map(String) : undefined;
      return {
        name,
        type,
        range: bounds?.every((end) => Math.abs(end) < 2 ** 50) ? bounds : null,
        values: values ?? null,
      };
    }),
  };
}
