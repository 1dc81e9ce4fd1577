import type { Signature } from '../catalogue.ts';
import { HushqlError } from '../errors.ts';
import type { Expr } from '../expr.ts';
import { showExpr } from '../show.ts';
import { isTemporal, type ScalarType } from '../types.ts';
import { parseValue } from '../values.ts';

/** What a builder takes: a plain value stands for a literal. */
export type Operand = Expr | number | string | boolean | null;

const WIDER: Partial<Record<ScalarType, readonly ScalarType[]>> = {
  integer: ['decimal', 'float'],
  decimal: ['float'],
  date: ['timestamp'],
};

const OPERATORS: Readonly<Record<string, string>> = {
  add: '+',
  subtract: '-',
  negate: '-',
  multiply: '*',
  divide: '/',
  modulo: '%',
  eq: '=',
  ne: '<>',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
  not_distinct: 'IS DISTINCT FROM',
  concat_op: '||',
};

export function mismatch(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'type-mismatch', message, hint });
}

export function formatHint(type: ScalarType): string {
  if (isTemporal(type)) return "write a date as '2024-01-31' and a timestamp as '2024-01-31 13:45:00'";
  return `write a value of type ${type}`;
}

/** How far `expr` is from being of the type: 0 if it is, and ∞ if it takes an explicit cast. */
function distance(expr: Expr, type: ScalarType): number {
  if (expr.type === type) return 0;
  const steps = (WIDER[expr.type]?.indexOf(type) ?? -1) + 1;
  if (steps > 0) return steps;
  if (expr.kind !== 'literal') return Infinity;
  // As in PostgreSQL, a quoted literal or a bare NULL has no type of its own yet.
  if (expr.type !== 'text') return expr.value === null ? 4 : Infinity;
  return expr.value === null || parseValue(String(expr.value), type) !== undefined ? 2 ** -20 : Infinity;
}

export function parameter(signature: Signature, index: number): ScalarType {
  return signature.args[Math.min(index, signature.args.length - 1)] as ScalarType;
}

/** The first signature that fits with the fewest widenings. */
export function resolve(name: string, signatures: readonly Signature[], args: readonly Expr[]): Signature {
  const candidates = signatures.filter(({ args: { length }, variadic }) =>
    variadic ? args.length >= length : args.length === length,
  );
  let best: Signature | undefined;
  let least = Infinity;
  for (const signature of candidates) {
    let total = 0;
    for (let i = 0; i < args.length && total < least; i++) total += distance(args[i] as Expr, parameter(signature, i));
    if (total < least) [best, least] = [signature, total];
  }
  if (best) return best;
  throw noSignature(Object.hasOwn(OPERATORS, name) ? (OPERATORS[name] as string) : name, signatures, candidates, args);
}

function noSignature(name: string, all: readonly Signature[], fitting: readonly Signature[], args: readonly Expr[]) {
  const forms = (fitting.length > 0 ? fitting : all).map((s) => `(${s.args.join(', ')}${s.variadic ? ', …' : ''})`);
  const takes = `it takes ${forms.slice(0, 8).join(' or ')}`;
  if (fitting.length === 0) {
    return mismatch(`\`${name}\` cannot take ${args.length} argument${args.length === 1 ? '' : 's'}`, takes);
  }
  const given = args.length > 4 ? args.filter((arg, i) => i === 0 || arg.type !== args[i - 1]?.type) : args;
  const described = given.slice(0, 4).map((arg) => `${arg.type} ${showExpr(arg)}`);
  const temporal = args.some((arg) => isTemporal(arg.type)) && args.some((arg) => arg.type === 'text');
  const alike = fitting.length > 6 && fitting.every((s) => s.args.every((type) => type === s.args[0]));
  const hint = `${alike ? 'give values of one type' : takes}; convert with CAST(value AS type)`;
  return mismatch(
    `\`${name}\` cannot take ${described.join(' and ')}`,
    temporal ? `${formatHint('date')}; ${hint}` : hint,
  );
}

/** The narrowest type that all of the expressions fit. */
export function commonType(exprs: readonly Expr[]): ScalarType {
  const total = (type: ScalarType) => exprs.reduce((sum, expr) => sum + distance(expr, type), 0);
  const given = [...new Set(exprs.map((expr) => expr.type))];
  const [best] = [...new Set(given.flatMap((type) => [type, ...(WIDER[type] ?? [])]))]
    .map((type) => ({ type, total: total(type) }))
    .filter((candidate) => candidate.total < Infinity)
    .sort((a, b) => a.total - b.total);
  if (best || exprs.length === 0) return best?.type ?? 'text';
  throw mismatch(`values of types ${given.join(' and ')} cannot be mixed`, 'convert them with CAST(value AS type)');
}
