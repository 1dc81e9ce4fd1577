import { HushqlError, type Notice, nodesOf, type Query, type Relation, rel } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { render, type Script } from '@hushql/render';
import type { Privacy, Provenance } from '@hushql/rewriter';
import { compile, type PolicySource } from './compile.ts';
import { checkMaxRows, type RewriteOptions } from './options.ts';

/** A private query, ready to run. It is plain data, and holds no secret. */
export interface Rewritten {
  /** Run these in order on one connection; the last gives the result. Every run spends `privacy` anew. */
  readonly statements: readonly string[];
  readonly columns: readonly string[];
  /** The positions in `columns` that are the margin of the column before them. */
  readonly margins: readonly number[];
  readonly provenance: Provenance;
  readonly privacy: Privacy;
  readonly notices: readonly Notice[];
  /** The tables that the statements read, by their names in the database. */
  readonly tables: readonly (readonly string[])[];
  /** The same statements, as a hushql driver takes them. */
  readonly script: Script;
}

/** Rewrites an analyst's SQL into differentially private SQL. It reads the policy and never the data. */
export function rewrite(sql: string, policy: PolicySource, options: RewriteOptions = {}): Rewritten {
  const { rewritten, margins, provenance, privacy, notices } = compile(sql, policy, options);
  try {
    const query = options.maxRows === undefined ? rewritten : cut(rewritten, options.maxRows);
    const script = render(query, options.dialect ?? duckdb, { secret: options.secret ?? 'drawn' });
    const { statements } = script;
    return {
      statements,
      columns: rewritten.names,
      margins,
      provenance,
      privacy,
      notices: [...notices, ...script.notices],
      tables: tablesOf(rewritten.relation),
      script,
    };
  } catch (error) {
    throw error instanceof HushqlError ? error.at({ source: sql }) : error;
  }
}

function cut({ relation, names }: Query, maxRows: number): Query {
  checkMaxRows(maxRows);
  // The root Map holds the result's order, so it is rebuilt and not wrapped.
  const root = relation.kind === 'map' ? relation : rel.map(relation, rel.keep(relation));
  const limit = Math.min(root.limit ?? maxRows, maxRows);
  return { relation: rel.map(root.input, root.outputs, { ...root, limit }), names };
}

function tablesOf(relation: Relation): (readonly string[])[] {
  const paths = nodesOf(relation).flatMap((node) => (node.kind === 'table' ? [node.path] : []));
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];
}
