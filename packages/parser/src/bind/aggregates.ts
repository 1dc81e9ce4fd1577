import {
  type AggregateCall,
  type AggregateDef,
  agg,
  aggregateExprs,
  type Expr,
  exprKey,
  isNumber,
  type Named,
  x,
} from '@hushql/core';
import { quote, refuse, unsupported } from '../errors.ts';
import { needs } from '../plan/block.ts';
import type * as S from '../syntax/tree.ts';
import { invalidCall } from './calls.ts';
import type { Env } from './env.ts';
import { bindCondition, bindExpr } from './expr.ts';
import { arithmetic } from './literals.ts';

export function bindAggregate(def: AggregateDef, syntax: S.Call, env: Env, name: string): Expr {
  if (def.windowOnly) invalidCall(syntax, 'needs an OVER clause', `write ${def.name}(…) OVER (ORDER BY …)`);
  if (!env.aggregates) {
    const hint = env.clause === 'WHERE' ? 'filter groups with HAVING' : 'compute it in a subquery first';
    refuse(
      'misplaced-aggregate',
      `the aggregate ${quote(syntax.name.text)} is not allowed in ${env.clause}`,
      hint,
      syntax.span,
    );
  }
  const { call, finish } = bindArguments(def, syntax, {
    ...env,
    clause: 'another aggregate',
    aggregates: undefined,
    windows: undefined,
  });
  const read = needs(env.space, aggregateExprs(call));
  if (read.length > 0 && read.every((column) => env.scope.outer?.has(column))) {
    // SQL gives such an aggregate to the outer query, which is seldom what was meant.
    const hint = 'compute it in the outer query, or check that the subquery has these columns';
    refuse('unsupported-correlation', 'this aggregate reads only columns of an outer query', hint, syntax.span);
  }
  return finish(standIn(env.aggregates, callKey(call), call, call, name, env));
}

export function callKey({ fn, args, distinct, filter }: AggregateCall): string {
  return JSON.stringify([fn.name, args.map(exprKey), distinct, filter && exprKey(filter)]);
}

/** The column for a call. Equal calls share one. */
export function standIn<T>(
  calls: Map<string, Named<T>>,
  key: string,
  value: T,
  { type }: AggregateCall,
  name: string,
  env: Env,
): Expr {
  const entry = calls.get(key) ?? { name: env.space.names.fresh(name), value };
  calls.set(key, entry);
  return x.column(entry.name, type);
}

/** The call, and what is still to be done to its result. */
export function bindArguments(
  def: AggregateDef,
  syntax: S.Call,
  env: Env,
): { call: AggregateCall; finish(result: Expr): Expr } {
  if (syntax.star && def.name !== 'count') invalidCall(syntax, 'cannot take *', 'name a column');
  if (def.name === 'count' && !syntax.star && syntax.args.length === 0)
    invalidCall(syntax, 'needs an argument', 'write count(*)');
  if (syntax.orderBy)
    unsupported('ORDER BY inside an aggregate', 'leave it out: no aggregate here depends on the order', syntax.span);
  if (def.windowOnly && (syntax.filter || syntax.distinct))
    invalidCall(syntax, 'takes neither FILTER nor DISTINCT', 'filter in a subquery first');
  const args = syntax.args.map((arg) => bindExpr(arg, env));
  const options = { distinct: syntax.distinct ?? false, filter: syntax.filter && bindCondition(syntax.filter, env) };
  const asIs = (result: Expr) => result;
  if (!def.withinGroup) {
    if (syntax.withinGroup) invalidCall(syntax, 'takes no WITHIN GROUP', 'put the value in its brackets');
    return { call: agg.call(def, args, options), finish: asIs };
  }

  const [[key, another], [fraction]] = [syntax.withinGroup ?? [], args];
  if (def.signatures.every((signature) => signature.args.length === 1)) {
    if (!key || another || key.descending || fraction || syntax.distinct)
      invalidCall(syntax, 'takes one ascending sort key', `write ${def.name}() WITHIN GROUP (ORDER BY value)`);
    return { call: agg.call(def, [bindExpr(key.expr, env)], options), finish: asIs };
  }
  const usage = `write ${def.name}(0.5) WITHIN GROUP (ORDER BY value)`;
  if (!key || another || !fraction || args.length > 1 || syntax.distinct)
    invalidCall(syntax, 'takes a fraction and one sort key', usage);
  const share =
    fraction.kind === 'literal' && fraction.value !== null && isNumber(fraction.type)
      ? Number(fraction.value)
      : Number.NaN;
  if (!(share >= 0 && share <= 1)) invalidCall(syntax, 'needs a constant fraction from 0 to 1', usage);
  const value = bindExpr(key.expr, env);
  const at = (operand: Expr, place: Expr) => agg.call(def, [operand, place], options);
  if (!key.descending) return { call: at(value, fraction), finish: asIs };
  if (def.name === 'percentile_cont')
    return { call: at(value, arithmetic('-', x.literal(1), x.literal(share, 'decimal'))), finish: asIs };
  // The discrete percentile picks the first of two middle values, so 1 − fraction would pick the wrong one.
  if (!isNumber(value.type))
    unsupported(`${def.name} in descending order of ${value.type}`, 'sort ascending', key.expr.span);
  return { call: at(x.neg(value), fraction), finish: (result) => x.neg(result) };
}
