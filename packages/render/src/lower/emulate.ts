import {
  agg,
  columnsIn,
  conjuncts,
  type Expr,
  findColumn,
  type Join,
  nodesOf,
  type Relation,
  type SetNode,
  x,
} from '@hushql/core';
import type { Feature } from '../dialect.ts';
import { column, type Fresh, isRowId, keep, project, refTo, transform, windowed } from './graph.ts';

/** Builds the joins and set operations that an engine lacks from those that it has. */
export function emulate(root: Relation, lacks: readonly Feature[], fresh: Fresh): Relation {
  if (lacks.length === 0) return root;
  const built = transform(root, (node) => {
    if (node.kind === 'set' && node.all && node.operator !== 'union' && lacks.includes(`${node.operator}-all`)) {
      return numberedSet(node, fresh);
    }
    if (node.kind !== 'join') return node;
    if (node.type === 'right' && lacks.includes('right-join')) return swapped(node, 'left');
    if (node.type === 'mark' && lacks.includes('mark-join')) return markJoin(node, fresh);
    if (node.type !== 'full') return node;
    const lacking = lacks.includes('full-join') || (lacks.includes('full-join-without-equality') && !hasEquality(node));
    return lacking ? fullJoin(node) : node;
  });
  if (!lacks.includes('join-without-equality')) return built;
  return transform(built, (node) =>
    node.kind === 'join' && node.type !== 'inner' && !hasEquality(node, ['eq', 'not_distinct'])
      ? keyed(node, fresh)
      : node,
  );
}

function keyed(join: Join, fresh: Fresh): Join {
  const [l, r] = [fresh('one'), fresh('one')];
  const padded = (side: Relation, name: string) =>
    project(side, [...keep(side.columns), { name, value: x.literal(1) }]);
  const on = x.and(x.eq(x.column(l, 'integer'), x.column(r, 'integer')), join.on);
  return { ...join, left: padded(join.left, l), right: padded(join.right, r), on };
}

function swapped(join: Join, type: Join['type']): Join {
  return { ...join, type, left: join.right, right: join.left };
}

function fullJoin(join: Join): Relation {
  const unmatched = { ...swapped(join, 'anti'), columns: join.right.columns };
  return unionAll(
    join,
    { ...join, type: 'left' },
    filled(join, unmatched, (type) => x.literal(null, type)),
  );
}

function markJoin(join: Join, fresh: Fresh): Relation {
  if (hasRowIds(join.left)) return numberedMarkJoin(join, fresh);
  const rows = (type: 'semi' | 'anti') =>
    filled(join, { ...join, type, mark: undefined, columns: join.left.columns }, () => x.literal(type === 'semi'));
  return unionAll(join, rows('semi'), rows('anti'));
}

function hasRowIds(root: Relation): boolean {
  return nodesOf(root).some((node) => node.kind === 'window' && node.calls.some(({ value }) => isRowId(value)));
}

/** Reads the left side once. Two readers may give out different row ids, which would split one unit and merge two. */
function numberedMarkJoin(join: Join, fresh: Fresh): Relation {
  const [row, found, copy] = [fresh('row'), fresh('found'), fresh('copy')];
  const integer = (name: string) => x.column(name, 'integer');
  const left = windowed(join.left, [{ name: row, value: agg.over(agg.rowNumber(), {}) }]);
  const right = project(join.right, [...keep(join.right.columns), { name: found, value: x.literal(1) }]);
  const columns = [...left.columns, column(found, 'integer')];
  const pairs: Join = { ...join, type: 'left', mark: undefined, left, right, columns };
  const copies = windowed(pairs, [{ name: copy, value: agg.over(agg.rowNumber(), { partitionBy: [integer(row)] }) }]);
  const outputs = join.columns.map((c) => ({
    name: c.name,
    value: c.name === join.mark ? x.isNotNull(integer(found)) : refTo(c),
  }));
  return project(copies, outputs, { filter: x.eq(integer(copy), 1), span: join.span, label: join.label });
}

/** `part` with the columns of `whole`, and a constant for each that it lacks. */
function filled(whole: Relation, part: Relation, constant: (type: Expr['type']) => Expr): Relation {
  return project(
    part,
    whole.columns.map((c) => ({ name: c.name, value: findColumn(part, c.name) ? refTo(c) : constant(c.type) })),
  );
}

function unionAll({ columns, span, label }: Relation, left: Relation, right: Relation): SetNode {
  return { kind: 'set', operator: 'union', all: true, left, right, columns, span, label };
}

/** Numbering the copies of each row makes them distinct, and then the two kinds of operation agree. */
function numberedSet(set: SetNode, fresh: Fresh): Relation {
  const copy = fresh('copy');
  const numbered = (side: Relation) =>
    windowed(side, [{ name: copy, value: agg.over(agg.rowNumber(), { partitionBy: side.columns.map(refTo) }) }]);
  if (set.columns.length === 0) {
    // With nothing to partition by, `row_number() OVER ()` would be a row id, which need not count from 1.
    const padded = (side: Relation) => project(side, [{ name: fresh('one'), value: x.literal(1) }]);
    const left = padded(set.left);
    return project(numberedSet({ ...set, left, right: padded(set.right), columns: left.columns }, fresh), []);
  }
  const columns = [...set.columns, column(copy, 'integer')];
  return project(
    { ...set, all: false, left: numbered(set.left), right: numbered(set.right), columns },
    keep(set.columns),
  );
}

/** Whether the condition equates something from one side with something from the other. */
function hasEquality({ on, left }: Join, comparisons = ['eq']): boolean {
  const sides = (expr: Expr) => new Set([...columnsIn([expr])].map((name) => findColumn(left, name) !== undefined));
  return conjuncts(on).some((part) => {
    if (part.kind !== 'call' || !comparisons.includes(part.fn.name)) return false;
    return part.args.every((arg) => sides(arg).size === 1) && sides(part).size === 2;
  });
}
