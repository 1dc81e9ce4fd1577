import { children, type Expr, inputsOf, type Join, type MapNode, type Relation } from '@hushql/core';
import { exprsOf, isConstant, isCut, isFiltering, isRenaming } from '../lower/graph.ts';
import type { Target } from '../lower/index.ts';

/** How many parts may be written again to save a step. */
const MAX_REPEATED = 150;

/**
 * Counts how often each node is read, through renamings, and finds the nodes that fit in their reader's FROM and need
 * no CTE. For what the dialect lacks, those include a join's own inputs, down to the tables, or every other Map.
 */
export function planSteps(nodes: readonly Relation[], root: Relation, target: Target) {
  const { lacks } = target.dialect;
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

  function fuseMap(reader: Relation): void {
    const [input, other] = inputsOf(reader);
    if (input?.kind !== 'map' || other || reads.get(input) !== 1 || fused.has(input.input)) return;
    if (!isRenaming(reader) && fitsIn(input, reader, target)) fused.add(input);
  }

  for (const node of nodes) {
    if (node.kind === 'join' && lacks.includes('planning-across-steps')) fuseInputs(node);
    if (node !== root && lacks.includes('long-chains')) fuseMap(node);
    const selects = node.kind === 'reduce' || node.kind === 'window' || node.kind === 'map';
    if (!selects || (node !== root && isRenaming(node))) continue;
    // A whole join stays a step, so that each stored column is read in one place.
    const { input } = node;
    if (input.kind === 'join' && input.type !== 'mark' && reads.get(input) === 1 && !isWhole(input)) fused.add(input);
  }
  return { reads, fused };
}

/** A constant or a computed key stays in a step of its own: `GROUP BY 1` and `ORDER BY 1` mean something else. */
function fitsIn(map: MapNode, reader: Relation, target: Target): boolean {
  if (map.filter || isCut(map) || isRenaming(map)) return false;
  const keys = reader.kind === 'reduce' || reader.kind === 'noise' ? reader.keys : [];
  const computed = map.outputs.filter(({ value }) => value.kind !== 'column');
  if (computed.some(({ name, value }) => isConstant(value) || keys.includes(name))) return false;
  const { uses } = written(exprsOf(reader), target);
  const repeated = computed.map(
    ({ name, value }) => Math.max((uses.get(name) ?? 0) - 1, 0) * written([value], target).parts,
  );
  return repeated.reduce((a, b) => a + b, 0) <= MAX_REPEATED;
}

/** How many parts the dialect writes for the expressions, and how often it writes each column. */
function written(exprs: readonly Expr[], target: Target) {
  const uses = new Map<string, number>();
  let parts = 0;
  function count(expr: Expr, times: number): void {
    parts += times;
    if (expr.kind === 'column') uses.set(expr.name, (uses.get(expr.name) ?? 0) + times);
    const repeats = expr.kind === 'call' ? target.shape(expr)?.repeats : undefined;
    for (const [i, child] of children(expr).entries()) count(child, times * (repeats?.[i] ?? 1));
  }
  for (const expr of exprs) count(expr, 1);
  return { parts, uses };
}
