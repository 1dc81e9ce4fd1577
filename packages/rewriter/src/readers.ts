import { inputsOf, nodesOf, type Relation } from '@hushql/core';

/** The nodes that are read in more than one place. */
export function sharedIn(root: Relation): Set<Relation> {
  const seen = new Set<Relation>();
  return new Set(
    nodesOf(root)
      .flatMap(inputsOf)
      .filter((input) => seen.has(input) || !seen.add(input)),
  );
}

/** The nodes whose rows are only filtered, extended and shown. */
export function onlyShown(root: Relation): Set<Relation> {
  const nodes = nodesOf(root);
  const shown = new Set(nodes);
  for (const node of nodes.toReversed()) {
    const passed = shown.has(node) ? passedOn(node) : 0;
    for (const input of inputsOf(node).slice(passed)) shown.delete(input);
  }
  return shown;
}

/** How many of the node's inputs, from the first, have rows that come out of it with no bearing on any other row. */
function passedOn(node: Relation): number {
  if (node.kind === 'map') return node.limit === undefined && node.offset === 0 ? 1 : 0;
  if (node.kind === 'set') return node.operator === 'union' && node.all ? 2 : 0;
  if (node.kind !== 'join') return 0;
  // This is how a scalar subquery, such as a grand total, is put beside each group.
  return node.type === 'left' || (node.type === 'inner' && node.on.kind === 'literal') ? 1 : 0;
}
