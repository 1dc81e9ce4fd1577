import { columnsIn, type Expr, type Relation, rel, type Span, x } from '@hushql/core';
import { unsupported } from '../errors.ts';
import { type From, hasSubquery, needs, partition, type Space, subqueriesIn } from './block.ts';
import { isCall, rejectsNulls } from './conditions.ts';
import { type Rows, rowsOf, settle } from './rows.ts';
import { filterRows, joinSubqueries } from './subqueries.ts';

/** The rows of the product of `items` that meet the conditions, each applied as early as it can be. */
export function planJoins(space: Space, items: readonly From[], conditions: readonly Expr[], span: Span): Rows {
  const [late, plain] = partition(conditions, (condition) => hasSubquery(space, condition));
  const [only] = items;
  const rows = only && items.length === 1 ? planFrom(space, only, plain) : planInner(space, items, plain, span);
  return filterRows(space, { ...rows, span }, late);
}

/** One row, for a SELECT without FROM. */
export function oneRow(space: Space, span: Span): Relation {
  return space.graph.add(rel.values([{ name: space.names.fresh('one'), type: 'integer' }], [[1]], { span }));
}

function planFrom(space: Space, from: From, conditions: readonly Expr[]): Rows {
  if (from.kind === 'relation') return filterRows(space, rowsOf(from.relation, from.span), conditions);
  if (from.kind === 'inner') return planJoins(space, from.items, [...from.on, ...conditions], from.span);
  return planOuter(space, from, conditions);
}

function within(space: Space, condition: Expr, columns: ReadonlySet<string>): boolean {
  const needed = needs(space, [condition]);
  return needed.length > 0 && needed.every((name) => columns.has(name));
}

function planInner(space: Space, items: readonly From[], conditions: readonly Expr[], span: Span): Rows {
  const owners = new Map(items.flatMap((item) => [...item.columns].map((name) => [name, item] as const)));
  const itemsOf = (expr: Expr) => [...new Set([...columnsIn([expr])].map((name) => owners.get(name)))];
  const all = conditions.map((expr) => ({
    expr,
    items: itemsOf(expr),
    sides: isCall(expr, 'eq') ? expr.args.map(itemsOf) : [],
  }));
  const plan = (item: From) => {
    const own = all.filter((link) => link.items.length === 1 && link.items[0] === item).map((link) => link.expr);
    return settle(space, planFrom(space, item, own)).relation;
  };

  const [first] = items;
  let relation = first ? plan(first) : oneRow(space, span);
  let links = all.filter((link) => link.items.length > 1);
  const joined = new Set<From | undefined>([first]);
  while (joined.size < items.length) {
    const equated = new Set<From | undefined>();
    const related = new Set<From | undefined>();
    for (const link of links) {
      const [missing, another] = link.items.filter((item) => !joined.has(item));
      if (another) continue;
      related.add(missing);
      if (link.sides.some((side) => side.length === 1 && side[0] === missing)) equated.add(missing);
    }
    const left = items.filter((item) => !joined.has(item));
    const next = left.find((item) => equated.has(item)) ?? left.find((item) => related.has(item)) ?? (left[0] as From);
    joined.add(next);
    const [on, later] = partition(links, (link) => link.items.every((item) => joined.has(item)));
    links = later;
    const condition = x.and(...on.map((link) => link.expr));
    relation = space.graph.add(rel.join('inner', relation, plan(next), condition, { span: next.span }));
  }
  const [constant, applied] = partition(all, (link) => link.items.length === 0);
  return { relation, pending: constant.map((link) => link.expr), known: applied.map((link) => link.expr), span };
}

function planOuter(space: Space, from: Extract<From, { left: From }>, conditions: readonly Expr[]): Rows {
  // Padded rows that the filter is sure to drop need not be made.
  const survives = (padded: From) => !conditions.some((condition) => rejectsNulls(condition, padded.columns));
  const keepsLeft = from.kind !== 'right' && survives(from.right);
  const keepsRight = from.kind !== 'left' && survives(from.left);
  if (!keepsLeft && !keepsRight)
    return planJoins(space, [from.left, from.right], [...from.on, ...conditions], from.span);
  const type = keepsLeft && keepsRight ? 'full' : keepsLeft ? 'left' : 'right';

  // WHERE can move into a side that is never padded, and ON into a side whose unmatched rows are dropped.
  const [kept, padded] = type === 'right' ? [from.right, from.left] : [from.left, from.right];
  const [intoKept, above] = partition(conditions, (c) => type !== 'full' && within(space, c, kept.columns));
  const [intoPadded, between] = partition(from.on, (c) => type !== 'full' && within(space, c, padded.columns));

  let on = between;
  const side = (item: From): Relation => {
    const rows = planFrom(space, item, item === kept ? intoKept : intoPadded);
    const own = subqueriesIn(space, on)
      .map(({ name }) => x.column(name, 'boolean'))
      .filter((standIn) => needs(space, [standIn]).every((name) => item.columns.has(name)));
    const joined = joinSubqueries(space, rows, own);
    on = on.map(joined.resolve);
    return settle(space, joined.rows).relation;
  };
  const [left, right] = [side(from.left), side(from.right)];
  const [stranded] = subqueriesIn(space, on);
  if (stranded) {
    const hint = 'join its table first, or make it depend on one side only';
    unsupported("a subquery that reads both sides of an outer join's ON", hint, stranded.value.span);
  }
  const relation = space.graph.add(rel.join(type, left, right, x.and(...on), { span: from.span }));
  return filterRows(
    space,
    { ...rowsOf(relation, from.span), known: intoKept.filter((c) => !hasSubquery(space, c)) },
    above,
  );
}
