import {
  type AggregateDef,
  builtinAggregates,
  builtinFunctions,
  type Catalog,
  type FunctionDef,
  type Query,
} from '@hushql/core';
import { at, within } from '../errors.ts';
import { Graph } from '../plan/graph.ts';
import { parse } from '../syntax/parse.ts';
import { spanning } from '../syntax/precedence.ts';
import type { Context } from './env.ts';
import { bindTable } from './query.ts';

export interface BindOptions {
  /** The functions that can be called by name. Of two with one name, the later wins. */
  readonly functions?: readonly FunctionDef[] | undefined;
  readonly aggregates?: readonly AggregateDef[] | undefined;
  /** The moment that CURRENT_DATE and now() stand for, read in UTC. */
  readonly now?: Date | undefined;
}

/** One SELECT statement as typed Relations over the catalog's tables. Its root is a Map that holds the ORDER BY. */
export function bind(sql: string, catalog: Catalog, options: BindOptions = {}): Query {
  const syntax = parse(sql);
  const context: Context = {
    catalog,
    functions: byName(options.functions ?? builtinFunctions),
    aggregates: byName(options.aggregates ?? builtinAggregates),
    now: options.now ?? new Date(),
    graph: new Graph(),
    written: new WeakMap(),
  };
  const outside = { context, ctes: undefined, scope: undefined, depth: 0 };
  const { relation, names } = within(sql, () => at(syntax.span, () => bindTable(syntax, outside, 'analyst')));
  // An error about what the query shows points at its select list.
  const items = syntax.body.kind === 'select' ? syntax.body.items : [];
  const [first, last] = [items[0], items.at(-1)];
  return { relation: first && last ? { ...relation, span: spanning(first, last) } : relation, names };
}

function byName<D extends FunctionDef | AggregateDef>(defs: readonly D[]): Map<string, D> {
  const callable = defs.filter((def) => !def.internal);
  return new Map(callable.flatMap((def) => [def.name, ...(def.aliases ?? [])].map((name) => [name, def] as const)));
}
