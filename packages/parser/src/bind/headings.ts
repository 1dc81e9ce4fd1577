import type * as S from '../syntax/tree.ts';
import { headingOfType } from './casts.ts';
import type { Env } from './env.ts';
import { resolveColumn } from './scope.ts';

/** The name that PostgreSQL gives an output without an alias. */
export function headingOf(expr: S.Expr, env: Env): string {
  const own = ownName(expr, env);
  if (own !== undefined) return own;
  if (expr.kind === 'cast') return headingOfType(expr.type);
  return expr.kind === 'case' ? 'case' : '?column?';
}

/** A name that shows through casts and CASE. */
function ownName(expr: S.Expr, env: Env): string | undefined {
  switch (expr.kind) {
    case 'column':
      return resolveColumn(env.scope, expr.path).name;
    case 'call':
      return expr.name.text;
    case 'exists':
      return 'exists';
    case 'scalar':
      return [...env.space.subqueries.values()].findLast(({ span }) => span === expr.query.span)?.block.outputs[0]
        ?.name;
    case 'cast':
      return ownName(expr.operand, env);
    case 'case':
      return expr.otherwise && ownName(expr.otherwise, env);
    default:
      return undefined;
  }
}
