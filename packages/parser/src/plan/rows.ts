import {
  type ColumnRef,
  children,
  columnsIn,
  domainOf,
  type Expr,
  exprKey,
  findColumn,
  type MapNode,
  type Named,
  type Relation,
  rel,
  type Span,
  scopeOf,
  x,
} from '@hushql/core';
import { type Space, valuesOf } from './block.ts';

/** A relation with a filter that is still to be applied, so that the next Map can hold it. */
export interface Rows {
  readonly relation: Relation;
  readonly pending: readonly Expr[];
  /** Conditions that were applied further down. */
  readonly known: readonly Expr[];
  readonly span: Span;
}

export function rowsOf(relation: Relation, span: Span): Rows {
  return { relation, pending: [], known: [], span };
}

/** The same rows with the filter applied. */
export function settle(space: Space, rows: Rows): Rows {
  const { relation, pending, known, span } = rows;
  if (pending.length === 0) return rows;
  const filtered = space.graph.add(rel.filter(relation, x.and(...pending), { span }));
  return { relation: filtered, pending: [], known: [...known, ...pending], span };
}

export function project(
  space: Space,
  rows: Rows,
  outputs: readonly Named<Expr>[],
  options: rel.MapOptions = {},
): MapNode {
  const conditions = [...narrowing(rows.known, valuesOf(outputs)), ...rows.pending];
  const filter = conditions.length > 0 ? x.and(...conditions) : undefined;
  // SQL has no select list without columns.
  const kept = outputs.length > 0 ? outputs : rel.keep(rows.relation).slice(0, 1);
  return space.graph.add(rel.map(rows.relation, kept, { span: rows.span, ...options, filter }));
}

/**
 * The conditions worth repeating in a Map. A column carries its range upward, but `substring(p, 1, 2) IN (…)`
 * narrows the substring only in the Map that holds both.
 */
function narrowing(known: readonly Expr[], outputs: readonly Expr[]): Expr[] {
  if (known.length === 0) return [];
  const computed = new Set(compoundParts(outputs).map(exprKey));
  if (computed.size === 0) return [];
  return known.filter((condition) => compoundParts(children(condition)).some((part) => computed.has(exprKey(part))));
}

function compoundParts(exprs: readonly Expr[]): Expr[] {
  const parts = new Set(exprs);
  for (const part of parts) for (const child of children(part)) parts.add(child);
  return [...parts].filter((part) => part.kind === 'call' || part.kind === 'case');
}

export function mayBeNull(expr: Expr, relations: readonly Relation[]): boolean {
  return domainOf(expr, scopeOf(relations.flatMap((relation) => relation.columns))).nullable;
}

/** Gathers the outputs of a Map. A column passes through under its own name, and equal expressions share one. */
export class Outputs {
  readonly list: Named<Expr>[] = [];
  readonly #space: Space;
  readonly #names = new Set<string>();
  readonly #columns = new Map<string, ColumnRef>();

  constructor(space: Space) {
    this.#space = space;
  }

  find(value: Expr): ColumnRef | undefined {
    return this.#columns.get(exprKey(value));
  }

  add(value: Expr, wanted: string): ColumnRef {
    if (value.kind === 'column') return this.#names.has(value.name) ? value : this.put(value.name, value);
    return this.find(value) ?? this.put(this.#space.names.fresh(wanted), value);
  }

  /** Under a name that the caller has reserved. */
  put(name: string, value: Expr): ColumnRef {
    const column: ColumnRef = { kind: 'column', name, type: value.type };
    this.#columns.set(exprKey(value), column);
    this.#names.add(name);
    this.list.push({ name, value });
    return column;
  }

  /** Passes through the columns of `input` that the expressions read. */
  keep(input: Relation, exprs: readonly (Expr | undefined)[]): void {
    for (const name of columnsIn(exprs)) {
      const column = findColumn(input, name);
      if (column) this.add({ kind: 'column', name, type: column.type }, name);
    }
  }
}
