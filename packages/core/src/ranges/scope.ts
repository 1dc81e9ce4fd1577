import type { Domain } from '../domain.ts';
import { children, type Expr, exprKey } from '../expr.ts';
import type { Column } from '../relation/nodes.ts';

/** What is known of expressions, by their number in `Numbering`. */
export type Facts = ReadonlyMap<number, Domain>;

/** What is known of a row. */
export interface Scope {
  readonly columns: readonly Column[];
  readonly narrowing: boolean;
  readonly facts: Facts;
  readonly numberOf: Numbering;
  readonly memo: Map<Expr, Domain>;
}

/** Equal for two expressions exactly when their `exprKey`s are, but short however large the tree. */
type Numbering = (expr: Expr) => number;

/**
 * With `narrowing` off the scope gives enforced ranges, which hold in whatever order an engine evaluates:
 * no condition narrows them, except in `CASE WHEN condition THEN column END`, and open ends stop at the type's limits.
 */
export function scopeOf(columns: readonly Column[], options: { readonly narrowing?: boolean } = {}): Scope {
  return { columns, narrowing: options.narrowing ?? true, facts: new Map(), numberOf: numbering(), memo: new Map() };
}

export function withFacts(scope: Scope, facts: Facts): Scope {
  return facts.size === 0 ? scope : { ...scope, facts: new Map([...scope.facts, ...facts]), memo: new Map() };
}

function numbering(): Numbering {
  const byIdentity = new Map<Expr, number>();
  const byShape = new Map<string, number>();
  return function numberOf(expr): number {
    const known = byIdentity.get(expr);
    if (known !== undefined) return known;
    const shape =
      expr.kind === 'column' || expr.kind === 'literal'
        ? exprKey(expr)
        : `${expr.kind === 'call' ? expr.fn.name : ''}:${expr.type}(${children(expr).map(numberOf).join()})`;
    const number = byShape.get(shape) ?? byShape.size;
    byShape.set(shape, number);
    byIdentity.set(expr, number);
    return number;
  };
}
