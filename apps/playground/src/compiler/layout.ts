import dagre from '@dagrejs/dagre';

export interface Box {
  readonly id: string;
  readonly inputs: readonly string[];
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The top left corner of each box, in their order. */
  readonly corners: readonly Point[];
  /** From the bottom of an input, past any boxes between, to the top of its reader. */
  readonly edges: readonly (readonly Point[])[];
}

const MARGIN = 20;

export function layOut(boxes: readonly Box[]): Layout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ nodesep: 28, ranksep: 34, marginx: MARGIN, marginy: MARGIN });
  for (const { id, width, height } of boxes) graph.setNode(id, { width, height });
  for (const { id, inputs } of boxes) for (const input of inputs) graph.setEdge(input, id, {});
  dagre.layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  // dagre tends to put a join's left input on the right.
  const mirrored = <T extends Point>(point: T): T => ({ ...point, x: width - point.x });

  const edges = graph.edges().map(({ v, w }) => {
    const [from, to] = [mirrored(graph.node(v)), mirrored(graph.node(w))];
    // The end points lie on the boxes' sides, and a lone point between them passes nothing.
    const between: Point[] = graph.edge(v, w).points.slice(1, -1).map(mirrored);
    const entry = to.x + Math.max(-to.width / 4, Math.min(to.width / 4, (between.at(-1)?.x ?? to.x) - to.x));
    return [
      { x: from.x, y: from.y + from.height / 2 },
      ...(between.length > 1 ? between : []),
      { x: entry, y: to.y - to.height / 2 },
    ];
  });
  const corners = boxes.map((box) => {
    const { x, y } = mirrored(graph.node(box.id));
    return { x: x - box.width / 2, y: y - box.height / 2 };
  });
  return { width, height, corners, edges };
}
