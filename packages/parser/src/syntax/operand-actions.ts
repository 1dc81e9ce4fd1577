import type { Span } from '@hushql/core';
import { refuse } from '../errors.ts';
import { type _, type Actions, commaList } from './actions.ts';
import { literalOf } from './prescan.ts';
import type { Token } from './tokens.ts';
import type * as S from './tree.ts';

type Arguments = Pick<S.Call, 'args' | 'star' | 'distinct' | 'orderBy'>;
type Branch = { readonly when: S.Expr; readonly result: S.Expr };
type Maybe<T> = T | undefined;

export const operandActions: Actions = {
  column: (span, path: S.Name[]): S.Expr => ({ kind: 'column', path, span }),
  literal: (_span, token: Token) => literalOf(token),
  scalar: (span, query: S.Query): S.Expr => ({ kind: 'scalar', query, span }),
  brackets: (span, _open: _, items: S.Expr[]): S.Expr =>
    items.length === 1 && items[0] ? { ...items[0], span } : { kind: 'list', items, span },
  interval: (span, _interval: _, { text }: Token, unit: Maybe<Token>): S.Expr => ({
    kind: 'interval',
    text,
    unit: unit?.text,
    span,
  }),
  typed: (span, type: S.TypeName, value: Token): S.Expr => ({ kind: 'cast', operand: text(value), type, span }),

  special_case: (
    span,
    _case: _,
    operand: Maybe<S.Expr>,
    branches: Branch[],
    _else: _,
    otherwise: Maybe<S.Expr>,
  ): S.Expr => ({
    kind: 'case',
    operand,
    branches,
    otherwise,
    span,
  }),
  when: (_span, _when: _, when: S.Expr, _then: _, result: S.Expr): Branch => ({ when, result }),
  special_cast: (span, _cast: _, _open: _, operand: S.Expr, _as: _, type: S.TypeName): S.Expr => ({
    kind: 'cast',
    operand,
    type,
    span,
  }),
  special_exists: (span, _exists: _, query: S.Query): S.Expr => ({ kind: 'exists', query, span }),
  special_extract: (span, name: Token, _open: _, field: S.Name, _from: _, operand: S.Expr) =>
    call(name, [text({ ...field, text: field.text.toLowerCase() }), operand], span),
  special_substring(
    span,
    name: Token,
    _open: _,
    operand: S.Expr,
    _next: _,
    _from: _,
    start: Maybe<S.Expr>,
    _for: _,
    length: Maybe<S.Expr>,
  ) {
    const one: S.Expr = { kind: 'literal', type: 'number', text: '1', span };
    return call(name, [operand, start ?? one, ...(length ? [length] : [])], span);
  },
  special_trim(
    span,
    trim: Token,
    _open: _,
    side: Maybe<Token>,
    first: Maybe<S.Expr>,
    from: Maybe<Token>,
    rest: S.Expr[] = [],
  ) {
    if (Boolean(from) !== rest.length > 0 || (!first && from?.symbol !== 'from')) {
      refuse('syntax-error', 'TRIM is malformed', "write trim(s), or trim(LEADING 'x' FROM s)", span);
    }
    const name = side?.symbol === 'leading' ? 'ltrim' : side?.symbol === 'trailing' ? 'rtrim' : 'btrim';
    const given = first ? [first] : [];
    return call(
      { text: name, span: trim.span },
      from?.symbol === ',' ? [...given, ...rest] : [...rest, ...given],
      span,
    );
  },
  special_position(span, name: Token, _open: _, needle: S.Expr, _in: _, haystack: Maybe<S.Expr>) {
    if (haystack) return call(name, [needle, haystack], span);
    // In position(a IN (b)), the first expression has taken the IN for itself.
    if (needle.kind === 'quantified' && needle.among.kind === 'list' && needle.operator === '=' && !needle.all) {
      return call(name, [needle.operand, ...needle.among.items], span);
    }
    return refuse('syntax-error', 'POSITION is malformed', "write position('x' IN s), or strpos(s, 'x')", span);
  },
  special_row: (span, _row: _, _open: _, items: S.Expr[]): S.List => ({ kind: 'list', items, span }),
  special_now: (span, name: Token) => call(name, [], span),

  call(
    span,
    name: S.Name,
    _open: _,
    args: Maybe<Arguments>,
    _close: _,
    withinGroup: Maybe<S.SortKey[]>,
    filter: Maybe<S.Expr>,
    _over: _,
    over: S.Call['over'],
  ): S.Call {
    return { ...call(name, [], span), ...args, withinGroup, filter, over };
  },
  arguments_star: (): Arguments => ({ args: [], star: true }),
  arguments_list: (_span, quantifier: Maybe<Token>, args: S.Expr[], orderBy: Maybe<S.SortKey[]>): Arguments => ({
    args,
    distinct: quantifier?.symbol === 'distinct',
    orderBy,
  }),
  withinGroup: (_span, _within: _, _group: _, _open: _, keys: S.SortKey[]) => keys,
  filter: (_span, _filter: _, _open: _, _where: _, condition: S.Expr) => condition,
  window(
    span,
    _open: _,
    base: Maybe<S.Name>,
    _partition: _,
    _by: _,
    partitionBy: S.Expr[] = [],
    orderBy: S.SortKey[] = [],
    frame: Maybe<S.Frame>,
  ): S.Window {
    return { base, partitionBy, orderBy, frame, span };
  },
  frame_between: (span, unit: Token, _between: _, start: number, _and: _, end: number) => ({
    unit: unit.symbol,
    start,
    end,
    span,
  }),
  frame_from: (span, unit: Token, start: number) => ({ unit: unit.symbol, start, end: 0, span }),
  bound_offset(_span, distance: Token, direction: Token) {
    const rows = distance.symbol === 'unbounded' ? Number.POSITIVE_INFINITY : Number(distance.text);
    return direction.symbol === 'preceding' ? 0 - rows : rows;
  },
  bound_current: () => 0,

  type(span, first: S.Name, rest: Maybe<Token>, modifiers: number[] = [], zone: Maybe<Token>): S.TypeName {
    const words = [first.text, rest?.text, zone && `${zone.text} time zone`];
    return { name: words.filter(Boolean).join(' '), modifiers, span };
  },
  modifiers: (_span, _open: _, first: Token, _comma: _, scale: Maybe<Token>) =>
    (scale ? [first, scale] : [first]).map((token) => Number(token.text)),
  path: commaList,
  name: nameOf,
  word: nameOf,
};

function nameOf(span: Span, token: S.Name): S.Name {
  return { text: token.text, span };
}

function text(token: S.Name): S.Literal {
  return { kind: 'literal', type: 'string', text: token.text, span: token.span };
}

function call(name: S.Name, args: readonly S.Expr[], span: Span): S.Call {
  return { kind: 'call', name: nameOf(name.span, name), args, span };
}
