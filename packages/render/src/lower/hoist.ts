import {
  children,
  conjuncts,
  type Expr,
  exprKey,
  findColumn,
  type Join,
  mapChildren,
  type Named,
  type Relation,
  tooComplex,
  x,
} from '@hushql/core';
import { exprsOf, type Fresh, keep, mapExprs, partsOf, project, transform } from './graph.ts';
import type { Target } from './index.ts';
import { allOf } from './merge.ts';

/** How many parts may be written again before a repeated expression gets a column of its own. */
const MAX_WASTE = 24;
/** The most parts in a condition that cannot be taken apart. */
const MAX_CONDITION = 100_000;

const [LEFT, RIGHT] = [1, 2];
const BOTH = LEFT | RIGHT;

/**
 * Computes repeated and deeply nested expressions in Maps below their reader. A guard writes its operand several
 * times, so without this the SQL for nested calls would grow exponentially.
 */
export function hoist(root: Relation, target: Target, fresh: Fresh): Relation {
  function step(node: Relation): Relation {
    if (node.kind === 'join') return hoistJoin(node);
    if (node.kind !== 'map' && node.kind !== 'reduce' && node.kind !== 'window') return node;
    // Most outputs only pass a column on.
    const computed = exprsOf(node).filter((expr) => expr.kind !== 'column');
    const { part, hoisted } = share(computed, () => LEFT, target, fresh);
    if (hoisted.length === 0) return node;
    return {
      ...mapExprs(node, (expr) => (expr.kind === 'column' ? expr : part(expr).expr)),
      input: layered(node.input, hoisted, node.label),
    };
  }

  function hoistJoin(join: Join): Relation {
    const conditions = conjuncts(join.on);
    const { part, hoisted } = share(conditions, (name) => (findColumn(join.left, name) ? LEFT : RIGHT), target, fresh);
    const stuck = conditions.filter((condition) => part(condition).stuck);
    if (stuck.length > 0 && join.type === 'inner') {
      const on = allOf(conditions.filter((condition) => !part(condition).stuck)) ?? x.literal(true);
      const pairs = hoistJoin({ ...join, on, columns: [...join.left.columns, ...join.right.columns] });
      return step(project(pairs, keep(join.columns), { filter: allOf(stuck) }));
    }
    if (stuck.some((condition) => part(condition).size > MAX_CONDITION)) {
      throw tooComplex('a join condition nests too many operations on both sides');
    }
    const side = (input: Relation, right: boolean) =>
      layered(
        input,
        hoisted.filter(({ sides }) => (sides === RIGHT) === right),
        join.label,
      );
    const on = allOf(conditions.map((condition) => part(condition).expr)) ?? join.on;
    return { ...join, on, left: side(join.left, false), right: side(join.right, true) };
  }

  return transform(root, step);
}

/** What is written for an expression, once the hoisted ones in it are columns. */
interface Part {
  readonly expr: Expr;
  readonly size: number;
  readonly depth: number;
  /** The most brackets and CASEs that are open at once in its SQL. */
  readonly nesting: number;
  /** How many Maps must come before it. */
  readonly layer: number;
  /** The sides of a join that it reads. */
  readonly sides: number;
  /** It holds something that should be hoisted, but reads both sides. */
  readonly stuck: boolean;
}

type Hoisted = Named<Expr> & Pick<Part, 'layer' | 'sides'>;

function share(roots: readonly Expr[], sideOf: (column: string) => number, target: Target, fresh: Fresh) {
  const { distinct, original } = intern(roots);
  const shapes = new Map(distinct.map((e) => [e, e.kind === 'call' ? target.shape(e) : undefined]));
  const { maxDepth, maxNesting } = target.dialect;
  const uses = new Map<Expr, number>();
  const use = (expr: Expr, times: number) => uses.set(original(expr), (uses.get(original(expr)) ?? 0) + times);
  for (const root of roots) use(root, 1);
  const nested = new Set<Expr>();
  for (const expr of distinct) {
    children(expr).forEach((child, i) => {
      nested.add(original(child));
      use(child, shapes.get(expr)?.repeats[i] ?? 1);
    });
  }

  const parts = new Map<Expr, Part>();
  const part = (expr: Expr) => parts.get(original(expr)) as Part;
  const hoisted: Hoisted[] = [];
  for (const expr of distinct) {
    let [size, depth, layer, stuck] = [1, 0, 0, false];
    let nesting = shapes.get(expr)?.nesting ?? 0;
    let sides = expr.kind === 'column' ? sideOf(expr.name) : 0;
    for (const [i, child] of children(expr).map(part).entries()) {
      size += child.size * (shapes.get(expr)?.repeats[i] ?? 1);
      depth = Math.max(depth, child.depth + 1);
      nesting = Math.max(nesting, child.nesting + (shapes.get(expr)?.around[i] ?? 1));
      layer = Math.max(layer, child.layer);
      sides |= child.sides;
      stuck ||= child.stuck;
    }
    const value = mapChildren(expr, (child) => part(child).expr);
    const wasteful = ((uses.get(expr) ?? 0) - 1) * (size - 1) > MAX_WASTE;
    const wanted = wasteful || ((depth >= maxDepth || nesting >= maxNesting) && nested.has(expr));
    if (wanted && sides !== BOTH) {
      const name = fresh(expr.kind === 'call' ? expr.fn.name : 'case');
      // A constant goes to the left side, and from then on belongs to it.
      sides ||= LEFT;
      hoisted.push({ name, value, layer, sides });
      parts.set(expr, {
        expr: x.column(name, expr.type),
        size: 1,
        depth: 0,
        nesting: 0,
        layer: layer + 1,
        sides,
        stuck,
      });
    } else parts.set(expr, { expr: value, size, depth, nesting, layer, sides, stuck: stuck || wanted });
  }
  return { part, hoisted };
}

/** Picks one object for each distinct tree, children first. */
function intern(roots: readonly Expr[]) {
  const ids = new Map<Expr, number>();
  const byKey = new Map<string, number>();
  const distinct: Expr[] = [];
  for (const expr of partsOf(roots)) {
    const key =
      expr.kind === 'column' || expr.kind === 'literal'
        ? `${expr.type} ${exprKey(expr)}`
        : `(${expr.kind === 'call' ? expr.fn.name : ''} ${expr.type} ${children(expr).map((child) => ids.get(child))}`;
    const id = byKey.get(key) ?? distinct.push(expr) - 1;
    byKey.set(key, id);
    ids.set(expr, id);
  }
  return { distinct, original: (expr: Expr) => distinct[ids.get(expr) as number] as Expr };
}

function layered(input: Relation, hoisted: readonly Hoisted[], label: string | undefined): Relation {
  const layers: Named<Expr>[][] = [];
  for (const { name, value, layer } of hoisted) {
    layers[layer] ??= [];
    layers[layer].push({ name, value });
  }
  return layers.reduce<Relation>(
    (below, added) => project(below, [...keep(below.columns), ...added], { label: `${label ?? 'shared'} terms` }),
    input,
  );
}
