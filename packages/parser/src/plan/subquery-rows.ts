import {
  agg,
  aggregateExprs,
  aggregates,
  type Expr,
  type Relation,
  ref,
  rel,
  substitute,
  windowExprs,
  x,
} from '@hushql/core';
import { unsupported } from '../errors.ts';
import { type Block, type Grouping, hasSubquery, partition, type Space, valuesOf } from './block.ts';
import { decorrelate, type Linked, readsOuter } from './correlation.ts';
import { planJoins } from './joins.ts';
import { Outputs, project } from './rows.ts';
import { isCut, planGroups, planSelection } from './select.ts';

/** The right side of a join. Its rows that meet `on` for an outer row are the subquery's rows for that row. */
export interface SubqueryRows extends Linked {
  /** The select list, over both sides. */
  readonly row: readonly Expr[];
}

/** For EXISTS, IN and ANY, which ask only whether some row matches. */
export function planMatches(space: Space, block: Block, outer: Relation): SubqueryRows {
  const [correlated, local] = partition(block.where, (condition) => readsOuter(space, block, [condition]));
  const row = valuesOf(block.outputs);
  const onlyFilters =
    !block.grouping && block.windows.length === 0 && !isCut(block) && typeof block.distinct === 'boolean';
  if (!onlyFilters || [...correlated, ...row].some((expr) => hasSubquery(space, expr))) {
    return planRows(space, block, outer, false);
  }
  const rows = planJoins(space, block.from, local, block.span);
  const outputs = new Outputs(space);
  const values = block.outputs.map(({ name, value }) =>
    readsOuter(space, block, [value]) ? value : outputs.add(value, name),
  );
  outputs.keep(rows.relation, [...correlated, ...row.filter((value) => readsOuter(space, block, [value]))]);
  return { relation: project(space, rows, outputs.list), on: correlated, row: values };
}

/** For a scalar subquery: at most one row for each outer row, and NULL where the subquery has several. */
export function planScalar(space: Space, block: Block, outer: Relation): SubqueryRows {
  const isSingle =
    isWholeAggregate(block) || block.from.length === 0 || (block.limit !== undefined && block.limit <= 1);
  return planRows(space, block, outer, !isSingle);
}

function planRows(space: Space, block: Block, outer: Relation, single: boolean): SubqueryRows {
  const { rows, per, link } = decorrelate(space, block, outer, [
    ...groupInputs(block.grouping),
    ...(block.grouping?.having ?? []),
    ...valuesOf(block.windows).flatMap(windowExprs),
    ...valuesOf(block.outputs),
    ...block.orderBy.map((key) => key.expr),
    ...(typeof block.distinct === 'boolean' ? [] : block.distinct),
  ]);
  const selection = planSelection(space, block, rows, per);
  const outputs = new Outputs(space);
  outputs.keep(
    selection.rows.relation,
    per.map((name) => ref(selection.rows.relation, name)),
  );
  const row = selection.outputs.map(({ name, value }) => outputs.put(space.names.fresh(name), value));
  const { orderBy, limit, offset } = selection;
  const result = project(space, selection.rows, outputs.list, isCut(selection) ? { orderBy, limit, offset } : {});
  if (!single) return { ...link(result), row };
  const calls = row.map((column) => ({
    name: space.names.fresh(column.name),
    value: agg.call(aggregates.single, [column]),
  }));
  const reduced = space.graph.add(rel.reduce(result, per, calls, { span: block.span }));
  return { ...link(reduced), row: calls.map(({ name }) => ref(reduced, name)) };
}

export function isWholeAggregate(block: Block): block is Block & { readonly grouping: Grouping } {
  return block.grouping?.keys.length === 0;
}

/**
 * A correlated aggregate without GROUP BY has a row even for an outer row that matches nothing, and a join cannot
 * give that row. So only the aggregates are joined, and `row` and `present` are computed after a LEFT JOIN.
 */
export function planAggregateRow(
  space: Space,
  block: Block & { readonly grouping: Grouping },
  outer: Relation,
): SubqueryRows & { readonly present: Expr } {
  const { grouping } = block;
  if (block.windows.length > 0) {
    unsupported('a window function over the one row of a correlated aggregate', 'use the aggregate itself', block.span);
  }
  const { rows, per, link } = decorrelate(space, block, outer, groupInputs(grouping));
  const linked = link(planGroups(space, grouping, rows, per));
  const counts = new Set(grouping.aggregates.filter(({ value }) => value.fn.name === 'count').map(({ name }) => name));
  const orEmpty = (expr: Expr): Expr =>
    substitute(expr, (column) => {
      const subquery = space.subqueries.get(column.name);
      if (subquery) space.subqueries.set(column.name, { ...subquery, operands: subquery.operands.map(orEmpty) });
      return counts.has(column.name) ? x.coalesce(column, 0) : undefined;
    });
  const present = block.limit === 0 || block.offset > 0 ? x.literal(false) : x.and(...grouping.having.map(orEmpty));
  return { ...linked, row: valuesOf(block.outputs).map(orEmpty), present };
}

function groupInputs(grouping: Grouping | undefined): Expr[] {
  return grouping ? [...valuesOf(grouping.keys), ...valuesOf(grouping.aggregates).flatMap(aggregateExprs)] : [];
}
