import { bug, type Span } from '@hushql/core';
import { refuse } from '../errors.ts';
import { MAX_NESTING, tooDeep } from '../limits.ts';
import type { Expr } from './tree.ts';

/** PostgreSQL's precedence, loosest first. */
export const LEVEL = {
  or: 1,
  and: 2,
  not: 3,
  is: 4,
  comparison: 5,
  like: 6,
  other: 7,
  sum: 8,
  product: 9,
  power: 10,
  sign: 11,
  cast: 12,
} as const;

export interface Infix {
  readonly kind: 'infix';
  readonly operator: string;
  readonly level: number;
  readonly negated?: boolean;
  readonly span: Span;
}

export interface Postfix {
  readonly kind: 'postfix';
  readonly level: number;
  readonly span: Span;
  apply(operand: Expr, span: Span): Expr;
}

/** An expression as the grammar lists it. */
export type Piece =
  | Infix
  | Postfix
  | { readonly kind: 'prefix'; readonly operator: string; readonly span: Span }
  | { readonly kind: 'operand'; readonly expr: Expr };

export function spanning(first: { readonly span: Span }, last: { readonly span: Span }): Span {
  return { start: first.span.start, end: last.span.end };
}

export function negate(negated: unknown, operand: Expr): Expr {
  return negated ? { kind: 'prefix', operator: 'not', operand, span: operand.span } : operand;
}

/** Nests a list of operands and operators by precedence climbing. */
export function nest(pieces: readonly Piece[]): Expr {
  let next = 0;

  function take(wanted: (infix: Infix) => boolean): Infix | undefined {
    const piece = pieces[next];
    if (piece?.kind !== 'infix' || !wanted(piece)) return undefined;
    next++;
    return piece;
  }

  /** Reads on while operators bind more tightly than `floor`. */
  function climb(floor: number, depth: number): Expr {
    let left = operand(depth);
    for (let wraps = 1; ; wraps++) {
      const piece = pieces[next];
      if ((piece?.kind !== 'infix' && piece?.kind !== 'postfix') || piece.level <= floor) return left;
      if (wraps > MAX_NESTING) tooDeep(piece.span);
      next++;
      left = piece.kind === 'postfix' ? piece.apply(left, spanning(left, piece)) : infix(left, piece, depth);
    }
  }

  function operand(depth: number): Expr {
    const piece = pieces[next++];
    if (piece?.kind === 'operand') return piece.expr;
    if (piece?.kind !== 'prefix') throw bug('an operator has no operand');
    if (depth >= MAX_NESTING) tooDeep(piece.span);
    const { operator } = piece;
    const inner = climb(operator === 'not' ? LEVEL.not : operator === '~' ? LEVEL.other : LEVEL.sign, depth + 1);
    return { kind: 'prefix', operator, operand: inner, span: spanning(piece, inner) };
  }

  function infix(left: Expr, piece: Infix, depth: number): Expr {
    const { operator, level, negated } = piece;
    if (operator === 'escape')
      refuse('syntax-error', 'ESCAPE has no LIKE', "write x LIKE 'a!%' ESCAPE '!'", piece.span);
    const right = climb(level, depth);
    if (level === LEVEL.is || level === LEVEL.comparison) {
      const again = level === LEVEL.comparison && take((other) => other.level === level);
      if (again) refuse('syntax-error', 'comparisons cannot be chained', 'write a < b AND b < c', again.span);
      return negate(negated, { kind: 'compare', operator, left, right, span: spanning(left, right) });
    }
    if (operator === 'like' || operator === 'ilike') {
      const escaping = take((other) => other.operator === 'escape') ? [climb(level, depth)] : [];
      const span = spanning(left, escaping[0] ?? right);
      return negate(negated, { kind: 'like', operator, args: [left, right, ...escaping], span });
    }
    if (level === LEVEL.like) {
      if (!take((other) => other.operator === 'and')) {
        refuse('syntax-error', 'BETWEEN has no AND', 'write x BETWEEN low AND high', spanning(piece, right));
      }
      const [high, symmetric] = [climb(level, depth), operator === 'between symmetric'];
      return negate(negated, {
        kind: 'between',
        operand: left,
        low: right,
        high,
        symmetric,
        span: spanning(left, high),
      });
    }
    const steps = [{ operator, operand: right }];
    const sameLevel = (other: Infix) => other.level === level;
    for (let more = take(sameLevel); more; more = take(sameLevel)) {
      steps.push({ operator: more.operator, operand: climb(level, depth) });
    }
    const span = spanning(left, steps.at(-1)?.operand ?? right);
    return operator === 'and' || operator === 'or'
      ? { kind: 'logic', operator, operands: [left, ...steps.map((step) => step.operand)], span }
      : { kind: 'chain', first: left, steps, span };
  }

  return climb(0, 0);
}
