import { type Expr, exprKey, mapChildren, type Span, x } from '@hushql/core';
import { quote, refuse } from '../errors.ts';
import type { Block, Grouping } from '../plan/block.ts';
import { mapSortKeys, mapWindow } from '../plan/calls.ts';
import type { Env } from './env.ts';

/** Makes everything after GROUP BY read the keys, and refuses what reads any other column of `input`. */
export function group(block: Block, grouping: Grouping, input: ReadonlySet<string>, { space, context }: Env): Block {
  const keys = new Map<string, Grouping['keys'][number]>();
  for (const { name, value } of grouping.keys) {
    if (keys.has(exprKey(value))) continue;
    keys.set(exprKey(value), {
      name: value.kind === 'column' && input.has(value.name) ? value.name : space.names.fresh(name),
      value,
    });
  }
  const plainKeys = new Set([...keys.values()].map(({ name }) => name));
  const done = new Map<Expr, Expr>();

  function overKeys(expr: Expr): Expr {
    const result = done.get(expr) ?? replace(expr);
    done.set(expr, result);
    return result;
  }

  function replace(expr: Expr): Expr {
    // A constant stays one even if it is also a key: some functions take nothing else.
    if (expr.kind === 'literal') return expr;
    const key = keys.get(exprKey(expr));
    if (key) return x.column(key.name, expr.type);
    if (expr.kind !== 'column') return mapChildren(expr, overKeys);
    if (input.has(expr.name)) {
      const written = context.written.get(expr);
      ungrouped(written?.text ?? expr.name, written?.span ?? block.span);
    }
    const subquery = space.subqueries.get(expr.name);
    if (subquery) {
      const stray = [...subquery.block.outer].find((name) => input.has(name) && !plainKeys.has(name));
      if (stray !== undefined) ungrouped(stray, subquery.span);
      space.subqueries.set(expr.name, { ...subquery, operands: subquery.operands.map(overKeys) });
    }
    return expr;
  }

  return {
    ...block,
    outputs: block.outputs.map(({ name, value }) => ({ name, value: overKeys(value) })),
    grouping: { keys: [...keys.values()], aggregates: grouping.aggregates, having: grouping.having.map(overKeys) },
    windows: block.windows.map(({ name, value }) => ({ name, value: mapWindow(value, overKeys) })),
    distinct: typeof block.distinct === 'boolean' ? block.distinct : block.distinct.map(overKeys),
    orderBy: mapSortKeys(block.orderBy, overKeys),
  };
}

function ungrouped(name: string, span: Span): never {
  const hint = 'add it to GROUP BY, or put it inside an aggregate';
  return refuse('ungrouped-column', `${quote(name)} has no single value in a group`, hint, span);
}
