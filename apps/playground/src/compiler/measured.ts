import { columnsIn, fold, type Relation } from '@hushql/core';

/** The columns of `root` that are computed from an aggregate or a window, and not grouped by since. */
export function measuredColumns(root: Relation): readonly string[] {
  return fold<readonly string[]>(root, (node, inputs) => {
    const below = inputs.flat();
    switch (node.kind) {
      case 'reduce':
        return node.aggregates.map(({ name }) => name);
      case 'window':
        return [...below, ...node.calls.map(({ name }) => name)];
      case 'map':
        return node.outputs.flatMap(({ name, value }) => {
          const read = columnsIn([value]);
          return below.some((column) => read.has(column)) ? name : [];
        });
      case 'set':
        return node.columns.flatMap(({ name }, i) =>
          [node.left, node.right].some((side, s) => inputs[s]?.includes(side.columns[i]?.name ?? '')) ? name : [],
        );
      default:
        return node.columns.flatMap(({ name }) => (below.includes(name) ? name : []));
    }
  });
}
