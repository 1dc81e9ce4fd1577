import type { Span } from '@hushql/core';
import { refuse } from '../errors.ts';
import { type _, type Actions, commaList, second } from './actions.ts';
import { spanning } from './precedence.ts';
import type { Token } from './tokens.ts';
import type * as S from './tree.ts';

interface Cut {
  readonly kind: 'limit' | 'offset';
  readonly count: S.Expr | undefined;
  readonly span: Span;
}

export const queryActions: Actions = {
  statement: (_span, query: S.Query) => query,
  query(span, ctes: S.Cte[] = [], first: S.Body, steps: S.SetStep[], orderBy: S.SortKey[] = [], cuts: Cut[]): S.Query {
    const body = setOperations(first, steps);
    const own = {
      kind: 'query',
      ctes,
      body,
      orderBy,
      limit: cut('limit', cuts),
      offset: cut('offset', cuts),
      span,
    } as const;
    if (body.kind !== 'query' || ctes.length > 0) return own;
    if (orderBy.length === 0 && cuts.length === 0) return body;
    // Clauses after brackets belong to the query inside, and can sort by its input.
    const isFree = body.orderBy.length === 0 && !body.limit && !body.offset;
    return isFree ? { ...own, ctes: body.ctes, body: body.body } : own;
  },
  with: (_span, _with: _, first: S.Cte, _commas: _, rest: S.Cte[]) => [first, ...rest],
  cte: (_span, name: S.Name, columns: S.Name[] = [], _as: _, _not: _, _materialized: _, query: S.Query): S.Cte => ({
    name,
    columns,
    query,
  }),
  subquery: (span, _open: _, query: S.Query): S.Query => ({ ...query, span }),
  setStep: (span, operator: Token, quantifier: Token | undefined, operand: S.Body) => ({
    operator: operator.symbol,
    all: quantifier?.symbol === 'all',
    operand,
    span,
  }),
  values: (span, _values: _, first: S.List, _commas: _, rest: S.List[]): S.Values => ({
    kind: 'values',
    rows: [first, ...rest],
    span,
  }),
  wholeTable: (span, _table: _, path: S.Name[]): S.Select =>
    selectAll([{ kind: 'table', path, alias: undefined, span }], span),

  orderBy: (_span, _order: _, _by: _, first: S.SortKey, _commas: _, rest: S.SortKey[]) => [first, ...rest],
  sortKey(_span, expr: S.Expr, direction: Token | undefined, _nulls: _, place: Token | undefined): S.SortKey {
    const descending = direction?.symbol === 'desc';
    return { expr, descending, nullsFirst: place ? place.symbol === 'first' : descending };
  },
  cut_limit: (span, _limit: _, count: Token | S.Expr): Cut => ({
    kind: 'limit',
    count: 'symbol' in count ? undefined : count,
    span,
  }),
  cut_offset: (span, _offset: _, count: S.Expr): Cut => ({ kind: 'offset', count, span }),
  cut_fetch: (span, _fetch: _, _first: _, count: S.Expr | undefined): Cut => ({
    kind: 'limit',
    count: count ?? { kind: 'literal', type: 'number', text: '1', span },
    span,
  }),

  select(
    span,
    _select: _,
    distinct: boolean | S.List = false,
    first: S.Item,
    _commas: _,
    rest: S.Item[],
    _from: _,
    from: S.Source[] = [],
    _where: _,
    where: S.Expr | undefined,
    groupBy: S.Expr[] = [],
    _having: _,
    having: S.Expr | undefined,
    windows: S.Select['windows'] = [],
  ): S.Select {
    return { kind: 'select', distinct, items: [first, ...rest], from, where, groupBy, having, windows, span };
  },
  quantifier_all: () => false,
  quantifier_distinct: (_span, _distinct: _, _on: _, on: S.List | undefined) => on ?? true,
  star: (span, table: S.Name | undefined): S.Item => ({ kind: 'star', table, span }),
  output: (span, expr: S.Expr, alias: S.Name | undefined): S.Item => ({ kind: 'output', expr, alias, span }),
  label_as: second,
  groupBy: (_span, _group: _, _by: _, keys: S.Expr[]) => keys,
  windows: (_span, _window: _, first: _, _commas: _, rest: _[]) => [first, ...rest],
  namedWindow: (_span, name: S.Name, _as: _, window: S.Window) => ({ name, window }),

  sources: commaList,
  joined: (span, first: S.Source, joins: S.Join[]): S.Source =>
    joins.length > 0 ? { kind: 'joins', first, joins, span } : first,
  join_cross: (span, _cross: _, _join: _, source: S.Source): S.Join => ({
    type: 'inner',
    source,
    condition: { kind: 'cross' },
    span,
  }),
  join_natural: (span, _natural: _, type: S.Join['type'] = 'inner', _join: _, source: S.Source): S.Join => ({
    type,
    source,
    condition: { kind: 'natural' },
    span,
  }),
  join_qualified: (
    span,
    type: S.Join['type'] = 'inner',
    _join: _,
    source: S.Source,
    condition: S.Join['condition'],
  ): S.Join => ({
    type,
    source,
    condition,
    span,
  }),
  joinType_inner: () => 'inner',
  joinType_outer: (_span, side: Token) => side.symbol,
  condition_on: (_span, _on: _, expr: S.Expr) => ({ kind: 'on', expr }),
  condition_using: (_span, _using: _, columns: S.Name[]) => ({ kind: 'using', columns }),
  source_table: (span, path: S.Name[], alias: S.Alias | undefined): S.Source => ({ kind: 'table', path, alias, span }),
  source_derived: (span, query: S.Query, alias: S.Alias | undefined): S.Source => ({
    kind: 'derived',
    query,
    alias,
    span,
  }),
  source_nested: (span, _open: _, source: S.Source, _close: _, alias: S.Alias | undefined): S.Source =>
    alias ? { kind: 'aliased', source, alias, span } : source,
  source_function: (span, name: S.Name): S.Source => ({ kind: 'function', name, span }),
  alias: (_span, _as: _, name: S.Name, columns: S.Name[] = []): S.Alias => ({ name, columns }),
  columnNames: (_span, _open: _, first: S.Name, _commas: _, rest: S.Name[]) => [first, ...rest],
};

export function selectAll(from: readonly S.Source[], span: Span): S.Select {
  const items = [{ kind: 'star', table: undefined, span }] as const;
  return {
    kind: 'select',
    distinct: false,
    items,
    from,
    where: undefined,
    groupBy: [],
    having: undefined,
    windows: [],
    span,
  };
}

function cut(kind: Cut['kind'], cuts: readonly Cut[]): S.Expr | undefined {
  const [first, again] = cuts.filter((other) => other.kind === kind);
  if (again) refuse('syntax-error', `this query has a second ${kind.toUpperCase()}`, 'keep one of them', again.span);
  return first?.count;
}

/** INTERSECT binds more tightly than UNION and EXCEPT. */
function setOperations(first: S.Body, steps: readonly S.SetStep[]): S.Body {
  const leading: S.SetStep[] = [];
  const groups: { head: S.SetStep; intersections: S.SetStep[] }[] = [];
  for (const step of steps) {
    if (step.operator === 'intersect') (groups.at(-1)?.intersections ?? leading).push(step);
    else groups.push({ head: step, intersections: [] });
  }
  const rest = groups.map(({ head, intersections }) => ({ ...head, operand: chain(head.operand, intersections) }));
  return chain(first, [...leading, ...rest]);
}

function chain(first: S.Body, steps: readonly S.SetStep[]): S.Body {
  const last = steps.at(-1);
  return last ? { kind: 'set', first, steps, span: spanning(first, last.operand) } : first;
}
