import type { Span } from '@hushql/core';
import { type _, type Actions, commaList, second } from './actions.ts';
import { type Infix, LEVEL, negate, nest, type Piece, type Postfix } from './precedence.ts';
import type { Token } from './tokens.ts';
import type * as S from './tree.ts';

const LEVELS: Readonly<Record<string, number>> = {
  or: LEVEL.or,
  and: LEVEL.and,
  escape: LEVEL.like,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  '%': LEVEL.product,
  '^': LEVEL.power,
};

export const operatorActions: Actions = {
  exprs: commaList,
  expr: (_span, prefixes: Token[], primary: S.Expr, steps: (Piece | Piece[])[]) =>
    prefixes.length + steps.length === 0 ? primary : nest([...term(prefixes, primary), ...steps.flat()]),
  step: second,
  infix: (_span, operator: Token | Infix, prefixes: Token[], primary: S.Expr): Piece[] => [
    'symbol' in operator ? plainInfix(operator) : operator,
    ...term(prefixes, primary),
  ],
  operator_like: (span, not: _, like: Token) => infix(like.symbol, LEVEL.like, span, not),
  operator_between: (span, not: _, _between: _, symmetric: _) =>
    infix(symmetric ? 'between symmetric' : 'between', LEVEL.like, span, not),
  operator_distinct: (span, _is: _, not: _) => infix('is not distinct from', LEVEL.is, span, !not),

  postfix_cast: (at, _colons: _, type: S.TypeName) =>
    postfix(LEVEL.cast, at, (operand, span) => ({ kind: 'cast', operand, type, span })),
  postfix_in: (at, not: _, _in: _, among: S.List | S.Query) =>
    postfix(LEVEL.like, at, (operand, span) =>
      negate(not, { kind: 'quantified', operand, operator: '=', all: false, among, span }),
    ),
  postfix_is(at, _is: _, not: _, { symbol }: Token) {
    const value = symbol === 'null' || symbol === 'unknown' ? symbol : symbol === 'true';
    return postfix(LEVEL.is, at, (operand, span) => negate(not, { kind: 'is', operand, value, span }));
  },
  postfix_null: (at, { symbol }: Token) =>
    postfix(LEVEL.is, at, (operand, span) =>
      negate(symbol === 'notnull', { kind: 'is', operand, value: 'null', span }),
    ),
  postfix_quantified(at, comparison: Token, quantifier: Token, among: S.List | S.Query) {
    const [{ operator }, all] = [plainInfix(comparison), quantifier.symbol === 'all'];
    return postfix(LEVEL.comparison, at, (operand, span) => ({
      kind: 'quantified',
      operand,
      operator,
      all,
      among,
      span,
    }));
  },
  list_constants: (span, { constants = [] }: Token): S.List => ({ kind: 'list', items: constants, span }),
  list_general: (span, _open: _, items: S.Expr[]): S.List => ({ kind: 'list', items, span }),
  array: (span, _open: _, _array: _, _bracket: _, items: S.Expr[]): S.List => ({ kind: 'list', items, span }),
};

function term(prefixes: readonly Token[], expr: S.Expr): Piece[] {
  const signs = prefixes.map(({ symbol, span }): Piece => ({ kind: 'prefix', operator: symbol, span }));
  return [...signs, { kind: 'operand', expr }];
}

function plainInfix({ symbol, text, span }: Token): Infix {
  const level = symbol === '<comparison>' ? LEVEL.comparison : (LEVELS[text] ?? LEVEL.other);
  return infix(text === '!=' ? '<>' : text, level, span, false);
}

function infix(operator: string, level: number, span: Span, negated: unknown): Infix {
  return { kind: 'infix', operator, level, negated: Boolean(negated), span };
}

function postfix(level: number, span: Span, apply: Postfix['apply']): Postfix {
  return { kind: 'postfix', level, span, apply };
}
