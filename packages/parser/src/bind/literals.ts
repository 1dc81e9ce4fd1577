import { type Expr, x } from '@hushql/core';
import { quote, refuse } from '../errors.ts';
import type * as S from '../syntax/tree.ts';

export function bindLiteral({ type, text, span }: S.Literal): Expr {
  if (type === 'string') return x.literal(text, 'text');
  if (type !== 'number') return x.literal(type === 'null' ? null : text === 'true');
  const value = Number(text);
  if (!Number.isFinite(value))
    refuse('invalid-literal', `${quote(text)} is too large a number`, 'numbers end at about 1.8e308', span);
  return (/^-?\d+$/.test(text) && integer(BigInt(text))) || x.literal(value + 0, 'decimal');
}

function integer(value: bigint): Expr | undefined {
  if (BigInt.asIntN(64, value) !== value) return undefined;
  return x.literal(Number.isSafeInteger(Number(value)) ? Number(value) : String(value), 'integer');
}

/** `digits` × 10^`exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** A double prints as the shortest decimal that reads back as it, which is the one that was written. */
function decimalOf(expr: Expr): Decimal | undefined {
  if (expr.kind !== 'literal' || expr.value === null || (expr.type !== 'integer' && expr.type !== 'decimal'))
    return undefined;
  const [mantissa = '', power = '0'] = String(expr.value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

const QUOTIENT_DIGITS = 50;

/** Arithmetic on two number literals, done in decimal: in doubles, 0.06 + 0.01 is below 0.07. */
export function foldNumbers(operator: string, left: Expr, right: Expr): Expr | undefined {
  const [a, b] = [decimalOf(left), decimalOf(right)];
  if (!a || !b) return undefined;
  const whole = left.type === 'integer' && right.type === 'integer';
  const result = calculate(operator, a, b, whole ? 0 : QUOTIENT_DIGITS);
  if (!result) return undefined;
  if (whole) return integer(result.digits);
  const value = Number(`${result.digits}e${result.exponent}`);
  return Number.isFinite(value) ? x.literal(value + 0, 'decimal') : undefined;
}

function calculate(operator: string, a: Decimal, b: Decimal, places: number): Decimal | undefined {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (n: Decimal) => n.digits * 10n ** BigInt(n.exponent - exponent);
  if (operator === '+') return { digits: aligned(a) + aligned(b), exponent };
  if (operator === '-') return { digits: aligned(a) - aligned(b), exponent };
  if (operator === '*') return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
  if (b.digits === 0n) return undefined;
  if (operator === '%') return { digits: aligned(a) % aligned(b), exponent };
  if (operator !== '/') return undefined;
  return { digits: (a.digits * 10n ** BigInt(places)) / b.digits, exponent: a.exponent - b.exponent - places };
}

export function arithmetic(operator: '+' | '-' | '*' | '/' | '%', left: Expr, right: Expr): Expr {
  const builder = ({ '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '%': 'mod' } as const)[operator];
  return foldNumbers(operator, left, right) ?? x[builder](left, right);
}
