import {
  type AggregateCall,
  columnsIn,
  type Expr,
  type Named,
  type Relation,
  type SortKey,
  type Span,
  type WindowCall,
} from '@hushql/core';
import type { Graph } from './graph.ts';
import type { Names } from './names.ts';

/**
 * One SELECT with its names resolved and its types checked, before it becomes Relations.
 * In its expressions, a column stands in for each aggregate, window call and subquery.
 */
export interface Block {
  readonly span: Span;
  readonly from: readonly From[];
  /** The conjuncts of WHERE, and of the ON of the inner joins that were flattened into `from`. */
  readonly where: readonly Expr[];
  /** Where there is one, the members below read its keys and aggregates. */
  readonly grouping: Grouping | undefined;
  readonly windows: readonly Named<WindowCall>[];
  readonly outputs: readonly Named<Expr>[];
  /** A list for DISTINCT ON. */
  readonly distinct: boolean | readonly Expr[];
  readonly orderBy: readonly SortKey[];
  readonly limit: number | undefined;
  readonly offset: number;
  /** The columns of enclosing queries that it reads, in its own subqueries too. */
  readonly outer: ReadonlySet<string>;
}

export interface Grouping {
  readonly keys: readonly Named<Expr>[];
  readonly aggregates: readonly Named<AggregateCall>[];
  readonly having: readonly Expr[];
}

export type From = { readonly columns: ReadonlySet<string>; readonly span: Span } & (
  | { readonly kind: 'relation'; readonly relation: Relation }
  | { readonly kind: 'inner'; readonly items: readonly From[]; readonly on: readonly Expr[] }
  | {
      readonly kind: 'left' | 'right' | 'full';
      readonly left: From;
      readonly right: From;
      readonly on: readonly Expr[];
    }
);

export type Subquery = { readonly block: Block; readonly span: Span; readonly operands: readonly Expr[] } & (
  | { readonly kind: 'exists' | 'scalar' }
  /** Whether `compare` holds between the operands and some row. */
  | { readonly kind: 'any'; compare(operands: readonly Expr[], row: readonly Expr[]): Expr }
);

/**
 * What a SELECT shares with the subqueries in its expressions. No two columns in it have one name,
 * so that a subquery can be joined to the rows around it and its expressions moved there unchanged.
 */
export interface Space {
  readonly graph: Graph;
  readonly names: Names;
  /** By the name of the column that stands in for each. */
  readonly subqueries: Map<string, Subquery>;
}

/** The real columns that it takes to compute the expressions, their subqueries included. */
export function needs(space: Space, exprs: Iterable<Expr | undefined>): string[] {
  return [...columnsIn(exprs)].flatMap((name) => {
    const subquery = space.subqueries.get(name);
    return subquery ? [...subquery.block.outer, ...needs(space, subquery.operands)] : [name];
  });
}

export function subqueriesIn(space: Space, exprs: Iterable<Expr | undefined>): Named<Subquery>[] {
  if (space.subqueries.size === 0) return [];
  return [...columnsIn(exprs)].flatMap((name) => {
    const value = space.subqueries.get(name);
    return value ? [{ name, value }] : [];
  });
}

export function hasSubquery(space: Space, expr: Expr): boolean {
  return subqueriesIn(space, [expr]).length > 0;
}

export function partition<T>(items: readonly T[], test: (item: T) => boolean): [passed: T[], failed: T[]] {
  const sides: [T[], T[]] = [[], []];
  for (const item of items) sides[test(item) ? 0 : 1].push(item);
  return sides;
}

export function valuesOf<T>(named: readonly Named<T>[]): T[] {
  return named.map(({ value }) => value);
}
