import type { FunctionDef } from '../catalogue.ts';
import { bug } from '../errors.ts';
import type { ColumnRef, Expr, Literal, SortKey } from '../expr.ts';
import * as fn from '../functions/all.ts';
import { showExpr } from '../show.ts';
import type { ScalarType, Value } from '../types.ts';
import { parseValue } from '../values.ts';
import { commonType, formatHint, mismatch, type Operand, parameter, resolve } from './resolve.ts';
import { sized } from './size.ts';

export { commonType };

export function column(name: string, type: ScalarType): ColumnRef {
  return { kind: 'column', name, type };
}

/** A constant. Text is read as the type, so `literal('2024-1-5', 'date')` is a date. */
export function literal(value: Value, type: ScalarType = typeOf(value)): Literal {
  if (value === null) return { kind: 'literal', type, value };
  if (typeof value === 'number' && !Number.isFinite(value)) throw bug(`${value} is not a finite number`);
  const text = type === 'integer' && Number.isInteger(value) ? String(BigInt(value)) : String(value);
  const parsed = parseValue(text, type);
  if (parsed === undefined) throw mismatch(`${showExpr(literal(text))} is not a valid ${type}`, formatHint(type));
  return { kind: 'literal', type, value: parsed };
}

function typeOf(value: Value): ScalarType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'float';
  return typeof value === 'boolean' ? 'boolean' : 'text';
}

export const float = (value: number): Literal => literal(value, 'float');

/** The operand as an expression. */
export function of(operand: Operand): Expr {
  return typeof operand === 'object' && operand !== null ? operand : literal(operand);
}

export function call(def: FunctionDef, operands: readonly Operand[]): Expr {
  const given = operands.map((operand) => (def.stringifies ? cast(operand, 'text') : of(operand)));
  const signature = resolve(def.name, def.signatures, given);
  const args = given.map((arg, i) => cast(arg, parameter(signature, i)));
  def.check?.(args);
  return build(def, args, signature.returns);
}

function build(def: FunctionDef, args: readonly Expr[], type: ScalarType): Expr {
  const value = args.every((arg) => arg.kind === 'literal') ? def.fold?.({ args, type }) : undefined;
  return value === undefined ? sized({ kind: 'call', type, fn: def, args }) : literal(value, type);
}

export function cast(operand: Operand, type: ScalarType): Expr {
  const expr = of(operand);
  if (expr.type === type) return expr;
  if (expr.kind === 'literal' && (expr.value === null || expr.type === 'text')) return literal(expr.value, type);
  if (!fn.cast.signatures.some(({ args, returns }) => args[0] === expr.type && returns === type)) {
    throw mismatch(`${expr.type} cannot be cast to ${type}`, 'compute the value with a function or with CASE');
  }
  return build(fn.cast, [expr], type);
}

export function cases(list: readonly (readonly [Operand, Operand])[], otherwise: Operand = null): Expr {
  if (list.length === 0) return of(otherwise);
  const type = commonType([...list.map(([, result]) => of(result)), of(otherwise)]);
  const branches = list.map(([test, result]) => ({ when: condition(test), result: cast(result, type) }));
  return sized({ kind: 'case', type, branches, otherwise: cast(otherwise, type) });
}

/** The operand as a boolean, which it must already be unless it is NULL or quoted. */
export function condition(operand: Operand): Expr {
  const expr = of(operand);
  const untyped = expr.kind === 'literal' && (expr.type === 'text' || expr.value === null);
  if (expr.type === 'boolean' || untyped) return cast(expr, 'boolean');
  throw mismatch(`a condition must be boolean, but ${showExpr(expr)} is ${expr.type}`, 'compare it with something');
}

export const when = (test: Operand, result: Operand, otherwise: Operand = null): Expr =>
  cases([[test, result]], otherwise);

export const add = (a: Operand, b: Operand): Expr => call(fn.add, [a, b]);
export const sub = (a: Operand, b: Operand): Expr => call(fn.subtract, [a, b]);
export const mul = (a: Operand, b: Operand): Expr => call(fn.multiply, [a, b]);
export const div = (a: Operand, b: Operand): Expr => call(fn.divide, [a, b]);
export const mod = (a: Operand, b: Operand): Expr => call(fn.modulo, [a, b]);
export const neg = (a: Operand): Expr => call(fn.negate, [a]);
export const abs = (a: Operand): Expr => call(fn.abs, [a]);
export const sign = (a: Operand): Expr => call(fn.sign, [a]);
export const sqrt = (a: Operand): Expr => call(fn.sqrt, [a]);
export const exp = (a: Operand): Expr => call(fn.exp, [a]);
export const ln = (a: Operand): Expr => call(fn.ln, [a]);
export const power = (a: Operand, b: Operand): Expr => call(fn.power, [a, b]);
export const floor = (a: Operand): Expr => call(fn.floor, [a]);
export const ceil = (a: Operand): Expr => call(fn.ceil, [a]);
export const trunc = (a: Operand): Expr => call(fn.trunc, [a]);
export const round = (a: Operand): Expr => call(fn.round, [a]);
export const sin = (a: Operand): Expr => call(fn.sin, [a]);
export const cos = (a: Operand): Expr => call(fn.cos, [a]);

export const least = (...operands: Operand[]): Expr => variadic(fn.least, operands);
export const greatest = (...operands: Operand[]): Expr => variadic(fn.greatest, operands);
export const coalesce = (...operands: Operand[]): Expr => variadic(fn.coalesce, operands);
export const nullif = (a: Operand, b: Operand): Expr => call(fn.nullif, [a, b]);
/** NULL stays NULL, and a NULL bound is no bound. */
export const clamp = (a: Operand, low: Operand, high: Operand): Expr => call(fn.clamp, [a, low, high]);
export const finite = (a: Operand): Expr => call(fn.finite, [a]);

function variadic(def: FunctionDef, operands: readonly Operand[]): Expr {
  return operands.length === 1 ? of(operands[0] as Operand) : call(def, operands);
}

export const eq = (a: Operand, b: Operand): Expr => call(fn.eq, [a, b]);
export const ne = (a: Operand, b: Operand): Expr => call(fn.ne, [a, b]);
export const lt = (a: Operand, b: Operand): Expr => call(fn.lt, [a, b]);
export const le = (a: Operand, b: Operand): Expr => call(fn.le, [a, b]);
export const gt = (a: Operand, b: Operand): Expr => call(fn.gt, [a, b]);
export const ge = (a: Operand, b: Operand): Expr => call(fn.ge, [a, b]);
/** IS NOT DISTINCT FROM. */
export const same = (a: Operand, b: Operand): Expr => call(fn.not_distinct, [a, b]);
export const isNull = (a: Operand): Expr => call(fn.is_null, [a]);
export const isNotNull = (a: Operand): Expr => not(isNull(a));
export const not = (a: Operand): Expr => call(fn.not, [condition(a)]);
export const and = (...tests: Operand[]): Expr =>
  tests.length ? variadic(fn.and, tests.map(condition)) : literal(true);
export const or = (...tests: Operand[]): Expr =>
  tests.length ? variadic(fn.or, tests.map(condition)) : literal(false);
export const isIn = (a: Operand, list: readonly Operand[]): Expr =>
  list.length > 0 ? call(fn.in, [a, ...list]) : literal(false);

export const asc = (expr: Expr): SortKey => ({ expr, descending: false, nullsFirst: false });
export const desc = (expr: Expr): SortKey => ({ expr, descending: true, nullsFirst: true });
