import { inputsOf, nodesOf, type Relation, type Span } from '@hushql/core';
import { explainColumn, type GraphColumn } from './columns.ts';
import { describe } from './describe.ts';

/** A Relation as plain data. Inputs come before their readers. */
export interface Graph<Node extends GraphNode = GraphNode> {
  readonly output: string;
  readonly nodes: readonly Node[];
}

export interface GraphNode {
  readonly id: string;
  readonly kind: Relation['kind'];
  readonly inputs: readonly string[];
  /** What the node's CTE is named after. */
  readonly label?: string;
  readonly description: string;
  /** The stretch of SQL that the node came from. */
  readonly source?: Span;
  readonly columns: readonly GraphColumn[];
}

/** The graph of any Relation, such as `compile(sql, policy).rewritten.relation`. */
export function graphOf(root: Relation): Graph {
  return annotatedGraphOf(root, () => ({}));
}

export function annotatedGraphOf<T extends object>(
  root: Relation,
  annotate: (node: Relation, idOf: (node: Relation) => string) => T,
): Graph<GraphNode & T> {
  const order = nodesOf(root);
  const positions = new Map(order.map((node, i) => [node, i]));
  const idOf = (node: Relation) => `n${positions.get(node)}`;
  const nodes = order.map((node) => ({
    id: idOf(node),
    kind: node.kind,
    inputs: inputsOf(node).map(idOf),
    ...(node.label !== undefined && { label: node.label }),
    description: describe(node),
    ...(node.span && { source: { start: node.span.start, end: node.span.end } }),
    columns: node.columns.map(explainColumn),
    ...annotate(node, idOf),
  }));
  return { output: idOf(root), nodes };
}
