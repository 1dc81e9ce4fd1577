import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import type { Domain } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent, mayBe } from '../ranges/numbers.ts';
import type { ScalarType } from '../types.ts';

/** The call as it stands: neither checked nor folded again. */
export function bare(fn: FunctionDef, type: ScalarType, args: readonly Expr[]): Expr {
  return { kind: 'call', fn, type, args };
}

/** The operand, or NULL unless every condition holds. `false` stands for a condition that is not needed. */
export function only(operand: Expr, ...conditions: readonly (Expr | false)[]): Expr {
  const needed = conditions.filter((condition) => condition !== false);
  return needed.length === 0 ? operand : x.when(x.and(...needed), operand);
}

export function anyOf(...conditions: readonly (Expr | false)[]): Expr {
  return x.or(...conditions.filter((condition) => condition !== false));
}

export function between(operand: Expr, domain: Domain, low: number, high: number): Expr {
  const [least, most] = extent(domain);
  const bound = (value: number) => x.literal(value, operand.type);
  return only(operand, least < low && x.ge(operand, bound(low)), most > high && x.le(operand, bound(high)));
}

export function unlessZero(operand: Expr, domain: Domain): Expr {
  return mayBe(domain, 0) ? x.nullif(operand, 0) : operand;
}

export function zeroTest(operand: Expr, domain: Domain): Expr | false {
  return mayBe(domain, 0) && x.eq(operand, 0);
}

/** The absolute value of a double. */
export function size(operand: Expr, domain: Domain): Expr {
  if (operand.kind === 'literal' && operand.value !== null)
    return x.literal(Math.abs(Number(operand.value)), operand.type);
  return extent(domain)[0] >= 0 ? operand : x.abs(operand);
}

/** 0 for -0. The two are one group key, and which of them stands for the group can depend on anybody's row. */
export function unsignedZero(operand: Expr, domain: Domain): Expr {
  return operand.kind !== 'literal' && mayBe(domain, 0) ? x.when(x.eq(operand, 0), 0, operand) : operand;
}
