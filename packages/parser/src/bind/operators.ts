import { bug, type Expr, fn, isNumber, isTemporal, x } from '@hushql/core';
import { refuse } from '../errors.ts';
import { between, intervalArithmetic, type Operand, scalar } from './intervals.ts';
import { arithmetic, foldNumbers } from './literals.ts';

export function applyPrefix(operator: string, operand: Operand): Operand {
  if (operator === '~') return x.call(fn.bit_not, [scalar(operand, undefined)]);
  if (operand.kind === 'interval') return intervalArithmetic('*', operand, x.literal(operator === '-' ? -1 : 1));
  if (operator === '-') return foldNumbers('-', x.literal(0), operand) ?? x.neg(operand);
  if (isNumber(operand.type) || (operand.kind === 'literal' && operand.value === null)) return operand;
  return refuse('type-mismatch', `a plus sign needs a number, and this is ${operand.type}`, 'remove it', undefined);
}

export function applyInfix(operator: string, left: Operand, right: Operand): Operand {
  if (left.kind === 'interval' || right.kind === 'interval') return intervalArithmetic(operator, left, right);
  if (operator === '-' && isTimestampDifference(left, right)) return between(right, left);
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return arithmetic(operator, left, right);
    case '~*':
      return x.call(fn.regexp_like, [left, right, 'i']);
    default:
      return operator.startsWith('!')
        ? x.not(scalar(applyInfix(operator.slice(1), left, right), undefined))
        : callFor(operator, left, right);
  }
}

function isTimestampDifference(left: Expr, right: Expr): boolean {
  const couldBeTime = (expr: Expr) => isTemporal(expr.type) || (expr.kind === 'literal' && expr.type === 'text');
  return (left.type === 'timestamp' || right.type === 'timestamp') && couldBeTime(left) && couldBeTime(right);
}

function callFor(operator: string, left: Expr, right: Expr): Expr {
  const def = {
    '^': fn.power,
    '||': fn.concat_op,
    '&': fn.bit_and,
    '|': fn.bit_or,
    '#': fn.bit_xor,
    '<<': fn.shift_left,
    '>>': fn.shift_right,
    '~': fn.regexp_like,
    '~~': fn.like,
    '~~*': fn.ilike,
  }[operator];
  if (!def) throw bug(`there is no operator ${operator}`);
  return x.call(def, [left, right]);
}
