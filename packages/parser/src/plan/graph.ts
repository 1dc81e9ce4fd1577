import { MAX_NODES, type Relation, tooComplex } from '@hushql/core';
import { MAX_GRAPH_COLUMNS } from '../limits.ts';

/** Counts nodes as they are made, so that a query is refused before it has cost much. */
export class Graph {
  #nodes = 0;
  #columns = 0;

  add<R extends Relation>(node: R): R {
    this.#nodes += 1;
    this.#columns += node.columns.length;
    if (this.#nodes > MAX_NODES) throw tooComplex(`it has more than ${MAX_NODES} steps`).at({ span: node.span });
    if (this.#columns > MAX_GRAPH_COLUMNS) {
      throw tooComplex(`its steps have more than ${MAX_GRAPH_COLUMNS} columns in all`).at({ span: node.span });
    }
    return node;
  }
}
