import { type Relation, rel, type SetNode } from '@hushql/core';
import { type Ownership, UNIT, type UnitKey } from '@hushql/rewriter';

/** The keys that both sides of a set operation have in the same position. */
export function sharedKeys(node: SetNode, left: Ownership, right: Ownership): Map<string, UnitKey> {
  const keys = new Map<string, UnitKey>();
  node.columns.forEach(({ name }, i) => {
    const [a, b] = [left.keys.get(name), right.keys.get(node.right.columns[i]?.name ?? '')];
    if (a && a.family === b?.family) keys.set(name, { family: a.family, padded: a.padded || b.padded });
  });
  return keys;
}

/** One side's rewritten rows, with its columns in their order and under the set operation's names. */
export function aligned(node: SetNode, side: Relation, rows: Relation, extra: readonly string[] = [UNIT]): Relation {
  const outputs = rel.keep(side).map(({ value }, i) => ({ name: node.columns[i]?.name ?? '', value }));
  return rel.map(rows, [...outputs, ...rel.keep(rows, extra)]);
}
