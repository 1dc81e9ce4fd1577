import { inputsOf, type Join, type Relation } from '@hushql/core';
import { isCut, isRenaming } from '../lower/graph.ts';

/**
 * Counts how often each node is read, through renamings, and finds the nodes that fit in their reader's FROM and need
 * no CTE. With `wholeJoins`, those include a join's own inputs, down to the tables.
 */
export function planSteps(nodes: readonly Relation[], root: Relation, wholeJoins: boolean) {
  const reads = new Map<Relation, number>();
  for (const node of nodes.toReversed()) {
    const times = node !== root && isRenaming(node) ? (reads.get(node) ?? 1) : 1;
    for (const input of inputsOf(node)) reads.set(input, (reads.get(input) ?? 0) + times);
  }
  const fused = new Set<Relation>();

  /** A table, perhaps filtered, that nothing else reads. */
  function scanIn(node: Relation): Relation[] | undefined {
    if (reads.get(node) !== 1) return undefined;
    if (node.kind === 'table') return [node];
    const picks = node.kind === 'map' && !isCut(node) && node.outputs.every(({ value }) => value.kind === 'column');
    const below = picks ? scanIn(node.input) : undefined;
    return below && [node, ...below];
  }

  function fuseInputs({ type, left, right }: Join): void {
    if (!isFiltering(type)) return;
    const chain =
      left.kind === 'join' && reads.get(left) === 1 && isFiltering(left.type) && isWhole(left) ? [left] : [];
    for (const part of [...(scanIn(left) ?? chain), ...(scanIn(right) ?? [])]) fused.add(part);
  }
  const isWhole = ({ left, right }: Join) => fused.has(left) || fused.has(right);

  for (const node of nodes) {
    if (node.kind === 'join' && wholeJoins) fuseInputs(node);
    const selects = node.kind === 'reduce' || node.kind === 'window' || node.kind === 'map';
    if (!selects || (node !== root && isRenaming(node))) continue;
    // A whole join stays a step, so that each stored column is read in one place.
    const { input } = node;
    if (input.kind === 'join' && input.type !== 'mark' && reads.get(input) === 1 && !isWhole(input)) fused.add(input);
  }
  return { reads, fused };
}

/** A filter on either side of these joins can as well be part of their condition, or follow them. */
function isFiltering(type: Join['type']): boolean {
  return type === 'inner' || type === 'semi' || type === 'anti';
}
