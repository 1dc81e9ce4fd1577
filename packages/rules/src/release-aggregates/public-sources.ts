import {
  columnsIn,
  conjuncts,
  type Expr,
  findColumn,
  inputsOf,
  type Join,
  type Named,
  nodesOf,
  type Relation,
  rel,
  x,
} from '@hushql/core';
import type { RuleContext } from '@hushql/rewriter';

/**
 * Relations that are safe to show and that hold, between them, some of a private Relation's columns: every private row
 * agrees with some row of each. They are the query's public tables with their own joins and filters applied.
 */
export function publicSources(root: Relation, context: RuleContext): readonly Relation[] {
  const isPrivate = (node: Relation) => context.plan(node, 'unit-preserving') !== undefined;
  const found = new Map<Relation, readonly Relation[]>();
  for (const node of nodesOf(root, (each) => (isPrivate(each) ? inputsOf(each) : []))) {
    const [left = [], right = []] = inputsOf(node).map((input) => found.get(input) ?? []);
    found.set(node, isPrivate(node) ? through(node, left, right) : context.plan(node, 'published') ? [node] : []);
  }
  return found.get(root) ?? [];
}

function through(node: Relation, left: readonly Relation[], right: readonly Relation[]): readonly Relation[] {
  switch (node.kind) {
    case 'map':
      return projected(restricted(left, node.filter), node.outputs);
    case 'reduce':
      return projected(left, rel.keep(node.input, node.keys));
    case 'window':
      return left;
    case 'join':
      return joined(node, left, right);
    default:
      return [];
  }
}

function joined(join: Join, left: readonly Relation[], right: readonly Relation[]): readonly Relation[] {
  const { type, on } = join;
  switch (type) {
    case 'inner':
      return restricted([...left, ...right], on);
    case 'semi':
      return projected(restricted([...left, ...right], on), rel.keep(join));
    case 'left':
      return [...left, ...right.map(withNullRow)];
    case 'right':
      return [...left.map(withNullRow), ...right];
    case 'full':
      return [...left, ...right].map(withNullRow);
    case 'anti':
    case 'mark':
      return left;
  }
}

/** Applies the parts of a condition that read published columns only, and extends sources by columns that equal theirs. */
function restricted(sources: readonly Relation[], condition: Expr | undefined): readonly Relation[] {
  return conjuncts(sources.length > 0 ? condition : undefined).reduce((current, conjunct) => {
    const names = [...columnsIn([conjunct])];
    const touched = current.filter((source) => names.some((name) => findColumn(source, name)));
    const [first, ...more] = touched;
    if (!first) return current;
    const others = current.filter((source) => !touched.includes(source));
    const all = more.reduce((a, b) => rel.cross(a, b), first);
    if (holds(all, conjunct))
      return [
        ...others,
        all.kind === 'join' && more.length > 0
          ? rel.join('inner', all.left, all.right, conjunct)
          : rel.filter(all, conjunct),
      ];
    const sides = conjunct.kind === 'call' && conjunct.fn.name === 'eq' ? conjunct.args : [];
    const [known, copy] = [sides.find((side) => holds(first, side)), sides.find((side) => !holds(all, side))];
    if (!known || copy?.kind !== 'column') return current;
    return [...others, ...more, rel.extend(first, [{ name: copy.name, value: known }], { filter: x.isNotNull(known) })];
  }, sources);
}

function projected(sources: readonly Relation[], outputs: readonly Named<Expr>[]): Relation[] {
  return sources.flatMap((source) => {
    const own = outputs.filter(({ value }) => holds(source, value));
    return own.length > 0 ? [rel.map(source, own)] : [];
  });
}

function holds(source: Relation, expr: Expr): boolean {
  const names = [...columnsIn([expr])];
  return names.length > 0 && names.every((name) => findColumn(source, name));
}

function withNullRow(source: Relation): Relation {
  return rel.set('union', true, source, rel.values(source.columns, [source.columns.map(() => null)]));
}
