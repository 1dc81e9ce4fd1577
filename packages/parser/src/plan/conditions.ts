import { conjuncts, type Expr, exprKey, x } from '@hushql/core';

export function isCall(expr: Expr, name: string): expr is Extract<Expr, { kind: 'call' }> {
  return expr.kind === 'call' && expr.fn.name === name;
}

/** The conjuncts of a condition, with what all branches of an OR share taken out: a join key may hide there. */
export function split(condition: Expr | undefined): Expr[] {
  return conjuncts(condition).flatMap((conjunct) => {
    if (!isCall(conjunct, 'or')) return [conjunct];
    const branches = conjunct.args.map((branch) => conjuncts(branch));
    let common = branches[0] ?? [];
    for (const branch of branches) {
      const keys = new Set(branch.map(exprKey));
      common = common.filter((part) => keys.has(exprKey(part)));
      if (common.length === 0) return [conjunct];
    }
    const shared = new Set(common.map(exprKey));
    const rests = branches.map((branch) => branch.filter((part) => !shared.has(exprKey(part))));
    return rests.some((rest) => rest.length === 0) ? common : [...common, x.or(...rests.map((rest) => x.and(...rest)))];
  });
}

const NULL_ON_NULL = new Set([
  'eq',
  'ne',
  'lt',
  'le',
  'gt',
  'ge',
  'like',
  'ilike',
  'add',
  'subtract',
  'multiply',
  'divide',
  'cast',
  'not',
]);

/** Whether the condition is sure to drop a row in which all of `columns` are NULL. */
export function rejectsNulls(condition: Expr, columns: ReadonlySet<string>): boolean {
  const isNull = (expr: Expr): boolean => {
    if (expr.kind !== 'call') return expr.kind === 'column' && columns.has(expr.name);
    if (expr.fn.name === 'in') return expr.args.slice(0, 1).some(isNull);
    return NULL_ON_NULL.has(expr.fn.name) && expr.args.some(isNull);
  };
  const negated = isCall(condition, 'not') ? condition.args[0] : undefined;
  return negated && isCall(negated, 'is_null') ? negated.args.some(isNull) : isNull(condition);
}
