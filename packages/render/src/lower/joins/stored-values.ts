import { type Call, type Expr, fn, isNumber, isTemporal, type Literal, toOrdinal } from '@hushql/core';

const MIRRORED = { eq: fn.eq, ne: fn.ne, lt: fn.gt, le: fn.ge, gt: fn.lt, ge: fn.le } as const;
const isComparison = (name: string): name is keyof typeof MIRRORED => Object.hasOwn(MIRRORED, name);

/**
 * A condition that keeps the same rows, and compares a stored value with a constant where it can, not the value as
 * held to its declared range. An engine can then use an index or a file's statistics. NULL may become FALSE.
 */
export function onStoredValues(condition: Expr): Expr {
  if (condition.kind !== 'call') return condition;
  const { name } = condition.fn;
  if (name === 'and' || name === 'or') return { ...condition, args: condition.args.map(onStoredValues) };
  if (name !== 'in' && !isComparison(name)) return condition;
  const [first, ...rest] = condition.args;
  if (first?.kind === 'literal' && isComparison(name) && rest[0]?.kind !== 'literal')
    return onStoredValues({ ...condition, fn: MIRRORED[name], args: [...rest, first] });
  const constants = rest.filter((arg): arg is Literal => arg.kind === 'literal' && arg.value !== null);
  if (!first || constants.length < rest.length) return condition;

  const on = (value: Expr): Call => ({ ...condition, args: [value, ...rest] });
  const value =
    unclamped(first, name, constants) ?? (name === 'eq' || name === 'in' ? unlisted(first, constants) : undefined);
  if (value) return on(value);
  const [stored] = argumentsOf(first, 'finite');
  return stored?.kind === 'column' ? { ...condition, fn: fn.and, args: [on(stored), condition] } : condition;
}

function argumentsOf(expr: Expr | undefined, name: string): readonly Expr[] {
  return expr?.kind === 'call' && expr.fn.name === name ? expr.args : [];
}

/** A clamp moves no value across a constant that lies inside it. `< high` still tells `high` from all below, and so on. */
function unclamped(operand: Expr, comparison: string, constants: readonly Literal[]): Expr | undefined {
  const [value, ...bounds] = argumentsOf(operand, 'clamp');
  if (!isNumber(operand.type) && !isTemporal(operand.type)) return undefined;
  const placeOf = ({ value, type }: Literal) =>
    value === null || typeof value === 'boolean' ? Number.NaN : toOrdinal(value, type);
  const [low, high] = bounds;
  if (low?.kind !== 'literal' || high?.kind !== 'literal') return undefined;
  const isInside = (constant: Literal) =>
    (placeOf(constant) > placeOf(low) || (constant.value === low.value && ['le', 'gt'].includes(comparison))) &&
    (placeOf(constant) < placeOf(high) || (constant.value === high.value && ['lt', 'ge'].includes(comparison)));
  return constants.every(isInside) ? value : undefined;
}

/** `CASE WHEN x IN (…) THEN x END` equals a listed constant just where `x` does. */
function unlisted(operand: Expr, constants: readonly Literal[]): Expr | undefined {
  if (operand.kind !== 'case' || operand.branches.length !== 1) return undefined;
  const [{ when, result } = { when: operand, result: operand }] = operand.branches;
  const [value, ...listed] = argumentsOf(when, 'in');
  const isNull = operand.otherwise.kind === 'literal' && operand.otherwise.value === null;
  if (!isNull || value?.kind !== 'column' || result.kind !== 'column' || value.name !== result.name) return undefined;
  const values = new Set(listed.flatMap((each) => (each.kind === 'literal' ? [each.value] : [])));
  return constants.every((constant) => values.has(constant.value)) ? value : undefined;
}
