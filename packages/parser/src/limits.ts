import type { Span } from '@hushql/core';
import { refuse } from './errors.ts';

export const MAX_SQL_BYTES = 256 * 1024;

/** Of brackets, CASE and operators such as NOT. */
export const MAX_NESTING = 64;

/** Of the syntax tree, which has several levels for each bracket, as in `(a OR b < c + d * (…))`. */
export const MAX_TREE_DEPTH = 6 * MAX_NESTING;

/** A list of constants after IN or VALUES counts as one. */
export const MAX_TOKENS = 30_000;

/** In one select list or row, as in PostgreSQL. */
export const MAX_COLUMNS = 1664;

/** In one FROM clause. */
export const MAX_TABLES = 100;

/** Summed over the graph. Working out ranges takes time for each, so a few nodes can be too many if they are wide. */
export const MAX_GRAPH_COLUMNS = 100_000;

export function tooDeep(span: Span): never {
  const hint = 'flatten it, or name its parts in a WITH clause';
  return refuse('query-too-deep', `this query is nested more than ${MAX_NESTING} levels deep`, hint, span);
}
