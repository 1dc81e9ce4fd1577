import { columnOf, conjuncts, type Expr, enumerate, findColumn, type Join, type Relation } from '@hushql/core';
import type { Ownership, UnitKey } from '@hushql/rewriter';

/** The family of the columns that hold the unit's id itself. */
export const UNIT_FAMILY = 'unit';

/** The pairs of columns, one from each side, that a join's condition makes equal. */
export function equatedColumns({
  on,
  left,
  right,
}: Pick<Join, 'on' | 'left' | 'right'>): { left: string; right: string; nullsMatch: boolean }[] {
  return conjuncts(on).flatMap((condition) => {
    if (condition.kind !== 'call' || !['eq', 'not_distinct'].includes(condition.fn.name)) return [];
    const names = condition.args.flatMap((arg) => (arg.kind === 'column' ? [arg.name] : []));
    const [a, b] = [names.find((name) => findColumn(left, name)), names.find((name) => findColumn(right, name))];
    if (a === undefined || b === undefined) return [];
    const bothNullable = columnOf(left, a).domain.nullable && columnOf(right, b).domain.nullable;
    return [{ left: a, right: b, nullsMatch: condition.fn.name === 'not_distinct' && bothNullable }];
  });
}

/** Whether rows can only match within one unit, so that saying so changes nothing. */
export function matchesWithinUnit(join: Join, left: Ownership, right: Ownership): boolean {
  return equatedColumns(join).some((pair) => {
    const family = left.keys.get(pair.left)?.family;
    return family !== undefined && family === right.keys.get(pair.right)?.family;
  });
}

/** Whether all rows with one value in the column belong to one unit. */
export function determinesUnit(relation: Relation, ownership: Ownership, column: string): boolean {
  const key = ownership.keys.get(column);
  return key !== undefined && !(key.padded && columnOf(relation, column).domain.nullable);
}

/** The key that an expression passes on: a key itself, or the COALESCE of two that a FULL JOIN … USING makes. */
export function keyOf(expr: Expr, ownership: Ownership): UnitKey | undefined {
  if (expr.kind === 'column') return ownership.keys.get(expr.name);
  if (expr.kind !== 'call' || expr.fn.name !== 'coalesce') return undefined;
  const [first, ...rest] = expr.args.map((arg) => keyOf(arg, ownership));
  return first && rest.every((key) => key?.family === first.family) ? { ...first, padded: false } : undefined;
}

/** The most combinations of the columns' values that one unit should have. */
export function combinationsPerUnit(relation: Relation, ownership: Ownership, columns: readonly string[]): number {
  const counts = columns.map((name) => {
    const { domain, type } = columnOf(relation, name);
    return ownership.constant.has(name) ? 1 : (enumerate(domain, type, 1000)?.length ?? Infinity);
  });
  return Math.min(
    ownership.rowsPerUnit,
    counts.reduce((product, count) => product * Math.max(count, 1), 1),
  );
}
