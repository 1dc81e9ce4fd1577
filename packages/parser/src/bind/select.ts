import { columnsIn, type Expr, exprKey, type Named, type SortKey, tooComplex, x } from '@hushql/core';
import { at, quote, refuse } from '../errors.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { type Block, type Space, valuesOf } from '../plan/block.ts';
import { split } from '../plan/conditions.ts';
import type * as S from '../syntax/tree.ts';
import type { Env, Outside } from './env.ts';
import { bindCondition, bindExpr } from './expr.ts';
import { columnsOf, type Source } from './from.ts';
import { group } from './grouping.ts';
import { headingOf } from './headings.ts';
import { named, resolveStar } from './scope.ts';
import { bindNamedWindows } from './windows.ts';

export function bindSelect(
  query: S.Query,
  select: S.Select,
  source: Source,
  outside: Outside,
  space: Space,
  outer: Set<string>,
): Block {
  const aliases = select.items.flatMap((item) => (item.kind === 'output' && item.alias ? [item.alias.text] : []));
  const scope = { fields: source.fields, tables: source.tables, parent: outside.scope, outer, aliases };
  const plain = (clause: string): Env => ({ ...outside, scope, space, clause });
  const aggregates: NonNullable<Env['aggregates']> = new Map();
  const windows: NonNullable<Env['windows']> = new Map();
  const full: Env = {
    ...plain('the select list'),
    aggregates,
    windows,
    namedWindows: bindNamedWindows(select.windows),
  };

  const outputs = bindItems(select.items, full);
  const where = split(select.where && bindCondition(select.where, plain('WHERE')));
  const keys = select.groupBy
    .flatMap((key) => (key.kind === 'list' ? key.items : [key]))
    .map((key) => groupKey(key, outputs, plain('GROUP BY'), full));
  const having = split(select.having && bindCondition(select.having, { ...plain('HAVING'), aggregates }));
  const sortKey = (key: S.Expr) => outputAt(key, outputs, 'ORDER BY')?.value ?? bindExpr(key, full);
  const orderBy = query.orderBy.map((key): SortKey => ({ ...key, expr: sortKey(key.expr) }));
  const distinct = typeof select.distinct === 'boolean' ? select.distinct : select.distinct.items.map(sortKey);
  checkDistinct(distinct, outputs, orderBy, query);

  const isGrouped = keys.length > 0 || aggregates.size > 0 || select.having !== undefined;
  const block: Block = {
    span: select.span,
    from: source.items,
    where: [...source.on, ...where],
    grouping: undefined,
    windows: [...windows.values()],
    outputs,
    distinct,
    orderBy: orderBy.length > 0 || isGrouped || distinct ? orderBy : source.order,
    limit: rowCount(query.limit, plain('LIMIT')),
    offset: rowCount(query.offset, plain('OFFSET')) ?? 0,
    outer,
  };
  return isGrouped
    ? group(block, { keys, aggregates: [...aggregates.values()], having }, columnsOf(source), full)
    : block;
}

function bindItems(items: readonly S.Item[], env: Env): Named<Expr>[] {
  const outputs: Named<Expr>[] = [];
  for (const item of items) {
    if (item.kind === 'output') {
      const value = bindExpr(item.expr, env, item.alias?.text);
      outputs.push({ name: item.alias?.text ?? headingOf(item.expr, env), value });
    } else {
      const fields = item.table ? resolveStar(env.scope, item.table) : env.scope.fields;
      if (fields.length === 0) refuse('unknown-column', '`*` has no table to read', 'add a FROM clause', item.span);
      for (const field of fields) {
        const value = { ...field.value };
        env.context.written.set(value, { text: field.name, span: item.span });
        outputs.push({ name: field.name, value });
      }
    }
    if (outputs.length > MAX_COLUMNS)
      throw tooComplex(`it selects more than ${MAX_COLUMNS} columns`).at({ span: item.span });
  }
  return outputs;
}

/** The output that a position or a bare name stands for. */
function outputAt(key: S.Expr, outputs: readonly Named<Expr>[], clause: string): Named<Expr> | undefined {
  if (key.kind === 'literal') {
    const output = key.type === 'number' && /^\d+$/.test(key.text) ? outputs[Number(key.text) - 1] : undefined;
    const hint = `write a position from 1 to ${outputs.length}, or a column; names go in double quotes, not single ones`;
    return (
      output ??
      refuse('invalid-position', `${quote(key.text)} in ${clause} is not a position in the select list`, hint, key.span)
    );
  }
  const name = bareName(key);
  const found = name === undefined ? [] : named(outputs, name);
  if (new Set(valuesOf(found).map(exprKey)).size > 1) {
    refuse(
      'ambiguous-column',
      `${quote(name ?? '')} could be more than one output`,
      'write its position, or give it another alias',
      key.span,
    );
  }
  return found[0];
}

function bareName(expr: S.Expr): string | undefined {
  return expr.kind === 'column' && expr.path.length === 1 ? expr.path[0]?.text : undefined;
}

/** In GROUP BY, unlike ORDER BY, a column of the input wins over an alias. */
function groupKey(key: S.Expr, outputs: readonly Named<Expr>[], env: Env, selectList: Env): Named<Expr> {
  const name = bareName(key);
  const isInput = name !== undefined && named(env.scope.fields, name).length > 0;
  const output = isInput ? undefined : outputAt(key, outputs, 'GROUP BY');
  if (!output) {
    const value = bindExpr(key, env);
    return outputs.find((other) => exprKey(other.value) === exprKey(value)) ?? { name: 'key', value };
  }
  const read = columnsIn([
    output.value,
    ...[...columnsIn([output.value])].flatMap((n) => env.space.subqueries.get(n)?.operands ?? []),
  ]);
  const calls = [...(selectList.aggregates?.values() ?? []), ...(selectList.windows?.values() ?? [])];
  if (calls.some((call) => read.has(call.name))) {
    const hint = 'compute it in a subquery, and group by it outside';
    refuse(
      'misplaced-aggregate',
      `cannot group by ${quote(output.name)}, which is an aggregate or a window function`,
      hint,
      key.span,
    );
  }
  return output;
}

function checkDistinct(
  distinct: Block['distinct'],
  outputs: readonly Named<Expr>[],
  orderBy: readonly SortKey[],
  query: S.Query,
): void {
  if (!distinct) return;
  const allowed = new Set((distinct === true ? valuesOf(outputs) : distinct).map(exprKey));
  const unseen = new Set(allowed);
  orderBy.forEach(({ expr }, i) => {
    unseen.delete(exprKey(expr));
    if (allowed.has(exprKey(expr)) || (distinct !== true && unseen.size === 0)) return;
    const [message, hint] =
      distinct === true
        ? ['SELECT DISTINCT can be sorted only by what it selects', 'select this too, or use GROUP BY']
        : ['ORDER BY must start with the expressions of DISTINCT ON', 'put them first'];
    refuse('invalid-order', message, hint, query.orderBy[i]?.expr.span);
  });
}

function rowCount(count: S.Expr | undefined, env: Env): number | undefined {
  if (!count) return undefined;
  const bound = bindExpr(count, env);
  const constant = bound.kind === 'literal' ? at(count.span, () => x.cast(bound, 'decimal')) : bound;
  if (constant.kind === 'literal' && constant.value === null) return undefined;
  if (constant.kind !== 'literal' || Number(constant.value) < 0) {
    refuse(
      'invalid-limit',
      `${env.clause} must be a constant that is not negative`,
      `write a number, as in ${env.clause} 10`,
      count.span,
    );
  }
  // Halved so that a limit and an offset still add up exactly.
  return Math.min(Math.round(Number(constant.value)), 2 ** 52 - 1);
}
