import type { Span } from '@hushql/core';
import { quote, refuse } from '../errors.ts';
import type { Block, Space } from '../plan/block.ts';
import { Names } from '../plan/names.ts';
import { planTable, type Reader, type Table } from '../plan/select.ts';
import { selectAll } from '../syntax/query-actions.ts';
import type * as S from '../syntax/tree.ts';
import type { Outside } from './env.ts';
import { bindFrom, sourceOf } from './from.ts';
import { bindSelect } from './select.ts';
import { bindSetChain, bindValues } from './sets.ts';

export function newSpace({ context }: Outside): Space {
  return { graph: context.graph, names: new Names(), subqueries: new Map() };
}

/** A query that stands by itself: it reads no column of the queries around it. */
export function bindTable(body: S.Body, around: Outside, reader: Reader): Table {
  const outside = sealed(around);
  if (body.kind === 'set') return bindSetChain(body, outside);
  if (body.kind === 'values') return bindValues(body, outside);
  const query: S.Query =
    body.kind === 'query'
      ? body
      : { kind: 'query', ctes: [], body, orderBy: [], limit: undefined, offset: undefined, span: body.span };
  const space = newSpace(outside);
  return planTable(space, bindBlock(query, outside, space), reader);
}

function sealed(outside: Outside): Outside {
  const parent = outside.scope;
  return parent?.outer ? { ...outside, scope: { fields: [], tables: [], parent, outer: undefined } } : outside;
}

/** A query as one SELECT. Any other body is read by a `SELECT *`, which takes the ORDER BY and LIMIT. */
export function bindBlock(query: S.Query, around: Outside, space: Space): Block {
  // An expression's Env passes for an Outside, but its aggregates and windows are not the subquery's.
  const { context, ctes, scope, depth } = around;
  const outside = withCtes(query.ctes, { context, ctes, scope, depth });
  const { body } = query;
  const outer = new Set<string>();
  if (body.kind === 'select')
    return bindSelect(query, body, bindFrom(body.from, outside, space, outer), outside, space, outer);
  const source = sourceOf(bindTable(body, outside, 'from'), undefined, body.span, space);
  return bindSelect(query, selectAll([], body.span), source, outside, space, outer);
}

function withCtes(ctes: readonly S.Cte[], around: Outside): Outside {
  let outside = around;
  const seen = new Set<string>();
  for (const { name, columns, query } of ctes) {
    if (seen.has(name.text))
      refuse('duplicate-name', `two CTEs are named ${quote(name.text)}`, 'rename one of them', name.span);
    seen.add(name.text);
    const table = renamed(bindTable(query, outside, 'from'), columns, name.span);
    outside = { ...outside, ctes: { name: name.text, table, rest: outside.ctes } };
  }
  return outside;
}

/** Applies a column list, which may name only the first columns. */
export function renamed<T extends Pick<Table, 'names'>>(table: T, columns: readonly S.Name[], span: Span): T {
  if (columns.length > table.names.length) {
    const message = `${columns.length} names are given for ${table.names.length} columns`;
    refuse('column-count-mismatch', message, 'remove the extra names', columns[table.names.length]?.span ?? span);
  }
  return { ...table, names: table.names.map((name, i) => columns[i]?.text ?? name) };
}
