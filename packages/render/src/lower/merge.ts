import { children, conjuncts, type Expr, fn, type MapNode, type Relation, substitute } from '@hushql/core';
import { exprsOf, isCut, isRenaming, mapExprs, partsOf, readerCounts, transform } from './graph.ts';

/** Past this many parts a Map is not copied into its reader, so that a long chain costs linear time. */
const MAX_PARTS = 150;

/** Merges a Map into the Map that reads it, where that repeats no work. */
export function mergeMaps(root: Relation): Relation {
  const readers = readerCounts(root);
  return transform(root, (node, original) => {
    if (node.kind !== 'map' || original.kind !== 'map' || node.input.kind !== 'map') return node;
    const inner = node.input;
    const mergeable = isRenaming(inner) || (readers.get(original.input) === 1 && fits(node, inner));
    return mergeable ? merged(node, inner) : node;
  });
}

function fits(outer: MapNode, inner: MapNode): boolean {
  if (isCut(inner)) return false;
  const computes = (node: MapNode) => node.outputs.some(({ value }) => children(value).length > 0);
  if (outer.label && inner.label && outer.label !== inner.label && computes(outer) && computes(inner)) return false;
  const computed = new Set(inner.outputs.filter(({ value }) => children(value).length > 0).map(({ name }) => name));
  if (partsOf(exprsOf(inner)).filter((part) => children(part).length > 0).length > MAX_PARTS) return false;
  const exprs = exprsOf(outer);
  const used = new Set<string>();
  for (const use of [...exprs, ...partsOf(exprs).flatMap(children)]) {
    if (use.kind !== 'column' || !computed.has(use.name)) continue;
    if (used.has(use.name)) return false;
    used.add(use.name);
  }
  return true;
}

function merged(outer: MapNode, inner: MapNode): MapNode {
  const values = new Map(inner.outputs.map(({ name, value }) => [name, value]));
  const node = mapExprs(outer, (expr) => substitute(expr, ({ name }) => values.get(name)));
  const filter = allOf([...conjuncts(inner.filter), ...conjuncts(node.filter)]);
  return { ...node, input: inner.input, filter, label: outer.label ?? inner.label, span: outer.span ?? inner.span };
}

/** As `x.and`, without its limit on size, which guarded expressions may pass. */
export function allOf(conditions: readonly Expr[]): Expr | undefined {
  return conditions.length > 1 ? { kind: 'call', type: 'boolean', fn: fn.and, args: conditions } : conditions[0];
}
