import { bug, HushqlError } from '../errors.ts';
import type { AggregateCall, ColumnRef, Expr, WindowCall } from '../expr.ts';
import type { Column, Relation } from './nodes.ts';

/** The most nodes that a parsed query may have. */
export const MAX_NODES = 2000;

/** The refusal of a query that passes a limit on its size. */
export function tooComplex(what: string): HushqlError {
  const hint = 'split it into several smaller queries';
  return new HushqlError({ code: 'query-too-complex', message: `this query is too complex: ${what}`, hint });
}

export function inputsOf(node: Relation): readonly Relation[] {
  if (node.kind === 'table' || node.kind === 'values') return [];
  return node.kind === 'join' || node.kind === 'set' ? [node.left, node.right] : [node.input];
}

/** Every node once, inputs before their readers. `inputs` can cut the walk short. */
export function nodesOf(root: Relation, inputs: (node: Relation) => readonly Relation[] = inputsOf): Relation[] {
  const order: Relation[] = [];
  const opened = new Set<Relation>();
  const stack = [{ node: root, ready: false }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.ready) order.push(top.node);
    else if (!opened.has(top.node)) {
      opened.add(top.node);
      stack.push({ node: top.node, ready: true });
      for (const node of inputs(top.node).toReversed()) stack.push({ node, ready: false });
    }
  }
  return order;
}

/** Computes a result for each node from its inputs' results, once, without recursion. */
export function fold<T>(root: Relation, step: (node: Relation, inputs: readonly T[]) => T): T {
  const results = new Map<Relation, T>();
  for (const node of nodesOf(root)) {
    results.set(
      node,
      step(
        node,
        inputsOf(node).map((input) => results.get(input) as T),
      ),
    );
  }
  return results.get(root) as T;
}

/** Up to this many, a search costs less than an index. */
const FEW_COLUMNS = 24;
const indexes = new WeakMap<readonly Column[], Map<string, Column>>();

export function findColumn({ columns }: Pick<Relation, 'columns'>, name: string): Column | undefined {
  if (columns.length <= FEW_COLUMNS) return columns.findLast((column) => column.name === name);
  let index = indexes.get(columns);
  if (!index) {
    index = new Map(columns.map((column) => [column.name, column]));
    indexes.set(columns, index);
  }
  return index.get(name);
}

/** Like `findColumn`, for a column that must be there. */
export function columnOf(relation: Pick<Relation, 'columns'>, name: string): Column {
  const column = findColumn(relation, name);
  if (!column) throw bug(`there is no column \`${name}\` among ${relation.columns.map((c) => c.name).join(', ')}`);
  return column;
}

/** An expression for a column of `relation`. */
export function ref(relation: Pick<Relation, 'columns'>, name: string): ColumnRef {
  return { kind: 'column', name, type: columnOf(relation, name).type };
}

/** Every expression that the call reads: its arguments and its FILTER. */
export function aggregateExprs({ args, filter }: AggregateCall): readonly Expr[] {
  return filter ? [...args, filter] : args;
}

/** Every expression that the call reads, with its partition and order. */
export function windowExprs({ call, partitionBy, orderBy }: WindowCall): readonly Expr[] {
  return [...aggregateExprs(call), ...partitionBy, ...orderBy.map((key) => key.expr)];
}
