import {
  type AggregateCall,
  agg,
  aggregateExprs,
  type Expr,
  type Named,
  type Reduce,
  type Relation,
  ref,
  rel,
  type SortKey,
  windowExprs,
  x,
} from '@hushql/core';
import { type Block, type Grouping, type Space, valuesOf } from './block.ts';
import { mapAggregate, mapSortKeys, mapWindow } from './calls.ts';
import { planJoins } from './joins.ts';
import { Names } from './names.ts';
import { Outputs, project, type Rows, rowsOf, settle } from './rows.ts';
import { filterRows, joinSubqueries } from './subqueries.ts';

/** A finished query that another can read. */
export interface Table {
  /** Its first columns are those that `names` heads. Any others only carry the order. */
  readonly relation: Relation;
  readonly names: readonly string[];
  /** Over the relation's columns: the order in which a reader that only filters and projects should keep the rows. */
  readonly order: readonly SortKey[];
}

/** What is left for a block's last Map to do. */
export interface Selection {
  readonly rows: Rows;
  readonly outputs: readonly Named<Expr>[];
  readonly orderBy: readonly SortKey[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/** Who reads a query decides what becomes of its ORDER BY. */
export type Reader = 'analyst' | 'from' | 'set';

export function planTable(space: Space, block: Block, reader: Reader): Table {
  const selection = planSelection(space, block, planJoins(space, block.from, block.where, block.span), []);
  const { rows, orderBy, limit, offset } = selection;
  const names = new Names();
  const outputs = new Outputs({ ...space, names });
  for (const { name, value } of selection.outputs) outputs.put(names.fresh(name), value);
  const order =
    reader === 'from'
      ? mapSortKeys(orderBy, (key) => outputs.find(key) ?? outputs.put(names.fresh('sort_key'), key))
      : [];
  const sorts = reader === 'analyst' || isCut(selection);
  const relation = project(space, rows, outputs.list, { orderBy: sorts ? orderBy : [], limit, offset });
  return { relation, names: block.outputs.map(({ name }) => name), order };
}

export function isCut({ limit, offset }: Pick<Block, 'limit' | 'offset'>): boolean {
  return limit !== undefined || offset > 0;
}

/** Everything after WHERE, done apart for each value of the columns `per`, which stay readable. */
export function planSelection(space: Space, block: Block, input: Rows, per: readonly string[]): Selection {
  let rows = input;
  if (block.grouping) {
    rows = filterRows(space, rowsOf(planGroups(space, block.grouping, rows, per), block.span), block.grouping.having);
  }
  const perKeys = per.map((name) => ref(rows.relation, name));
  if (block.windows.length > 0) {
    const joined = joinSubqueries(space, rows, valuesOf(block.windows).flatMap(windowExprs));
    const calls = block.windows.map(({ name, value }) => {
      const call = mapWindow(value, joined.resolve);
      return { name, value: { ...call, partitionBy: [...perKeys, ...call.partitionBy] } };
    });
    rows = settle(space, joined.rows);
    rows = { ...rows, relation: space.graph.add(rel.window(rows.relation, calls, { span: block.span })) };
  }

  const distinctOn = typeof block.distinct === 'boolean' ? [] : block.distinct;
  const joined = joinSubqueries(space, rows, [
    ...valuesOf(block.outputs),
    ...block.orderBy.map((key) => key.expr),
    ...distinctOn,
  ]);
  let outputs = block.outputs.map(({ name, value }) => ({ name, value: joined.resolve(value) }));
  let orderBy = mapSortKeys(block.orderBy, joined.resolve);
  rows = joined.rows;

  if (block.distinct === true) {
    const keys = new Outputs(space);
    keys.keep(rows.relation, perKeys);
    outputs = outputs.map(({ name, value }) => ({ name, value: keys.add(value, name) }));
    orderBy = mapSortKeys(orderBy, (key) => keys.add(key, 'sort_key'));
    const names = keys.list.map(({ name }) => name);
    rows = rowsOf(
      space.graph.add(rel.reduce(project(space, rows, keys.list), names, [], { span: block.span })),
      block.span,
    );
  } else if (block.distinct) {
    rows = cutEach(space, rows, [...perKeys, ...distinctOn.map(joined.resolve)], orderBy, { limit: 1, offset: 0 });
  }
  if (per.length === 0 || !isCut(block)) return { rows, outputs, orderBy, limit: block.limit, offset: block.offset };
  return { rows: cutEach(space, rows, perKeys, orderBy, block), outputs, orderBy: [], limit: undefined, offset: 0 };
}

/** A Reduce, over a Map that holds the filter and computes the keys and arguments. HAVING is left to the caller. */
export function planGroups(space: Space, grouping: Grouping, input: Rows, per: readonly string[]): Reduce {
  const { keys, aggregates } = grouping;
  const { rows, resolve } = joinSubqueries(space, input, [
    ...valuesOf(keys),
    ...valuesOf(aggregates).flatMap(aggregateExprs),
  ]);
  const below = new Outputs(space);
  for (const { name, value } of keys) below.put(name, resolve(value));
  const keyNames = new Set([...keys.map(({ name }) => name), ...per]);
  below.keep(
    rows.relation,
    per.map((name) => ref(rows.relation, name)),
  );

  const calls = aggregates.map(({ name, value }): Named<AggregateCall> => {
    const call = mapAggregate(value, resolve);
    if (!call.filter) {
      return {
        name,
        value: mapAggregate(call, (arg) => (arg.kind === 'literal' ? arg : below.add(arg, `${name}_input`))),
      };
    }
    // FILTER narrows the columns of an argument only if the argument stays with it.
    below.keep(rows.relation, aggregateExprs(call));
    return { name, value: call };
  });
  return space.graph.add(rel.reduce(project(space, rows, below.list), [...keyNames], calls, { span: rows.span }));
}

/** LIMIT and OFFSET within each partition. */
function cutEach(
  space: Space,
  input: Rows,
  partitionBy: readonly Expr[],
  orderBy: readonly SortKey[],
  { limit, offset }: Pick<Block, 'limit' | 'offset'>,
): Rows {
  const rows = settle(space, input);
  const name = space.names.fresh('row_number');
  const calls = [{ name, value: agg.over(agg.rowNumber(), { partitionBy, orderBy }) }];
  const relation = space.graph.add(rel.window(rows.relation, calls, { span: rows.span }));
  const place = ref(relation, name);
  const pending = [
    ...(offset > 0 ? [x.gt(place, offset)] : []),
    ...(limit === undefined ? [] : [x.le(place, offset + limit)]),
  ];
  return { ...rows, relation, pending };
}
