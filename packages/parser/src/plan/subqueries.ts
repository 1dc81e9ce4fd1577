import { conjuncts, type Expr, type JoinType, type Relation, rel, substitute, x } from '@hushql/core';
import { at } from '../errors.ts';
import { hasSubquery, partition, type Space, type Subquery, subqueriesIn } from './block.ts';
import { isCall } from './conditions.ts';
import { mayBeNull, type Rows, settle } from './rows.ts';
import { isWholeAggregate, planAggregateRow, planMatches, planScalar } from './subquery-rows.ts';

/** Keeps the rows that meet the conditions. An EXISTS or IN that is a condition by itself is a semi or anti join. */
export function filterRows(space: Space, input: Rows, conditions: readonly Expr[]): Rows {
  const [late, plain] = partition(conditions, (condition) => hasSubquery(space, condition));
  let rows: Rows = { ...input, pending: [...input.pending, ...plain] };
  const others: Expr[] = [];
  for (const condition of late) {
    const test = membership(space, condition, false);
    if (!test) {
      others.push(condition);
      continue;
    }
    const { subquery, negated } = test;
    const joined = joinSubqueries(space, rows, subquery.operands);
    rows = settle(space, joined.rows);
    const { right, match, unknown } = at(subquery.span, () => matching(space, subquery, rows.relation, joined.resolve));
    // NOT IN drops a row both where it matches and where it might.
    for (const on of negated ? [match, ...unknown] : [match]) {
      rows = join(space, negated ? 'anti' : 'semi', rows, right, on, subquery);
    }
  }
  const joined = joinSubqueries(space, rows, others);
  return { ...joined.rows, pending: [...joined.rows.pending, ...others.map(joined.resolve)] };
}

/** Joins in the subqueries of `exprs`. `resolve` then puts their values in place of the columns that stand in for them. */
export function joinSubqueries(
  space: Space,
  input: Rows,
  exprs: readonly Expr[],
): { rows: Rows; resolve(expr: Expr): Expr } {
  const values = new Map<string, Expr>();
  const resolve = (expr: Expr) => (values.size === 0 ? expr : substitute(expr, ({ name }) => values.get(name)));
  let rows = input;
  for (const { name, value: subquery } of subqueriesIn(space, exprs)) {
    const inner = joinSubqueries(space, rows, subquery.operands);
    const joined = at(subquery.span, () => joinValue(space, settle(space, inner.rows), name, subquery, inner.resolve));
    rows = joined.rows;
    values.set(name, joined.value);
  }
  return { rows, resolve };
}

type Resolve = (expr: Expr) => Expr;

function membership(
  space: Space,
  condition: Expr,
  negated: boolean,
): { subquery: Subquery; negated: boolean } | undefined {
  if (isCall(condition, 'not') && condition.args[0]) return membership(space, condition.args[0], !negated);
  const subquery = condition.kind === 'column' ? space.subqueries.get(condition.name) : undefined;
  if (!subquery || subquery.kind === 'scalar') return undefined;
  return isWholeAggregate(subquery.block) && subquery.block.outer.size > 0 ? undefined : { subquery, negated };
}

/** The join condition for a match, and those for a comparison that is NULL, as far as the ranges allow one. */
function matching(space: Space, subquery: Subquery, left: Relation, resolve: Resolve) {
  const { relation: right, on, row } = planMatches(space, subquery.block, left);
  if (subquery.kind !== 'any') return { right, match: on, unknown: [] };
  const operands = subquery.operands.map(resolve);
  const comparison = subquery.compare(operands, row);
  // Each side on its own keeps `on` the whole join key, where `comparison IS NULL` would pair all rows.
  const suspects = row.length === 1 ? [...row, ...operands] : [comparison];
  const unknown = suspects.filter((expr) => mayBeNull(expr, [left, right])).map((expr) => [...on, x.isNull(expr)]);
  return { right, match: [...on, ...conjuncts(comparison)], unknown };
}

function joinValue(
  space: Space,
  input: Rows,
  name: string,
  subquery: Subquery,
  resolve: Resolve,
): { rows: Rows; value: Expr } {
  const { block } = subquery;
  if (isWholeAggregate(block) && block.outer.size > 0) {
    const { relation, on, row, present } = planAggregateRow(space, block, input.relation);
    const joined = joinSubqueries(space, join(space, 'left', input, relation, on, subquery), [...row, present]);
    const values = row.map(joined.resolve);
    const value =
      subquery.kind === 'any'
        ? subquery.compare(subquery.operands.map(resolve), values)
        : (values[0] ?? x.literal(true));
    const otherwise = subquery.kind === 'scalar' ? null : false;
    return {
      rows: joined.rows,
      value: conjuncts(present).length === 0 ? value : x.when(joined.resolve(present), value, otherwise),
    };
  }
  if (subquery.kind === 'scalar') {
    const { relation, on, row } = planScalar(space, block, input.relation);
    return { rows: join(space, 'left', input, relation, on, subquery), value: row[0] as Expr };
  }
  const { right, match, unknown } = matching(space, subquery, input.relation, resolve);
  let rows = input;
  const mark = (on: readonly Expr[], wanted: string) => {
    const column = space.names.fresh(wanted);
    rows = join(space, 'mark', rows, right, on, subquery, column);
    return x.column(column, 'boolean');
  };
  const found = mark(match, `${name}_found`);
  const unsure = unknown.map((on) => mark(on, `${name}_unknown`));
  return {
    rows,
    value:
      unsure.length === 0
        ? found
        : x.cases(
            [
              [found, true],
              [x.or(...unsure), null],
            ],
            false,
          ),
  };
}

function join(
  space: Space,
  type: JoinType,
  rows: Rows,
  right: Relation,
  on: readonly Expr[],
  { span }: Subquery,
  mark?: string,
): Rows {
  return { ...rows, relation: space.graph.add(rel.join(type, rows.relation, right, x.and(...on), { span, mark })) };
}
