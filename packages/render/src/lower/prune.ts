import { columnsIn, inputsOf, type MapNode, nodesOf, type Relation } from '@hushql/core';
import { exprsOf, isCut, keep, over, project } from './graph.ts';

/** Drops the columns, aggregates and window calls that nothing reads. A shared node keeps what any reader needs. */
export function prune(root: Relation): Relation {
  const nodes = nodesOf(root);
  const needs = new Map(nodes.map((node) => [node, new Set<string>()]));
  needs.set(root, new Set(root.columns.map((column) => column.name)));

  const trimmed = new Map<Relation, Relation>();
  const reached = new Set([root]);
  for (const node of nodes.toReversed()) {
    if (!reached.has(node)) continue;
    const slim = trim(node, needs.get(node) as Set<string>, node === root);
    trimmed.set(node, slim);
    const read = readBy(slim);
    for (const input of inputsOf(slim)) {
      reached.add(input);
      const names = node.kind === 'set' ? picked(node, slim, input).map((column) => column.name) : read;
      for (const name of names) needs.get(input)?.add(name);
    }
  }

  const done = new Map<Relation, Relation>();
  for (const node of nodes) {
    const slim = trimmed.get(node);
    if (!slim) continue;
    const inputs = inputsOf(slim).map((input) => {
      const pruned = done.get(input) as Relation;
      if (node.kind !== 'set' || pruned.columns.length === slim.columns.length) return pruned;
      return project(pruned, keep(picked(node, slim, input)));
    });
    done.set(node, over(slim, inputs));
  }
  return done.get(root) as Relation;
}

function trim(node: Relation, needed: ReadonlySet<string>, isRoot: boolean): Relation {
  const wanted = <T extends { readonly name: string }>(list: readonly T[]) => list.filter((c) => needed.has(c.name));
  const columns = wanted(node.columns);
  const at = <T>(list: readonly T[]) => list.filter((_, i) => needed.has(node.columns[i]?.name ?? ''));
  const passed = (input: Relation): MapNode => project(input, keep(columns), { columns });
  switch (node.kind) {
    case 'table':
      return { ...node, columns, stored: at(node.stored) };
    case 'values':
      return columns.length === node.columns.length ? node : { ...node, columns, rows: node.rows.map(at) };
    case 'map':
      return { ...node, columns, outputs: wanted(node.outputs), orderBy: isRoot || isCut(node) ? node.orderBy : [] };
    case 'reduce':
      if (node.keys.length === 0 && columns.length === 0) return { kind: 'values', columns, rows: [[]] };
      return { ...node, columns, aggregates: wanted(node.aggregates) };
    case 'window': {
      const calls = wanted(node.calls);
      return calls.length > 0 ? { ...node, columns, calls } : passed(node.input);
    }
    case 'noise':
      // A draw is numbered by its place, so the list stays whole.
      return node.draws.some((draw) => needed.has(draw)) ? { ...node, columns } : passed(node.input);
    case 'join':
      return node.mark !== undefined && !needed.has(node.mark) ? passed(node.left) : { ...node, columns };
    case 'set':
      return node.operator === 'union' && node.all ? { ...node, columns } : node;
  }
}

/** The input columns that a node reads or passes on. */
function readBy(node: Relation): string[] {
  const read = [...columnsIn(exprsOf(node))];
  if (node.kind === 'map') return read;
  if (node.kind === 'reduce') return [...read, ...node.keys];
  return [...read, ...(node.kind === 'noise' ? node.keys : []), ...node.columns.map((column) => column.name)];
}

/** The columns of one side of a set operation that stand where the surviving ones do. */
function picked(set: Relation, slim: Relation, side: Relation) {
  const kept = new Set(slim.columns);
  return side.columns.filter((_, i) => set.columns[i] && kept.has(set.columns[i]));
}
