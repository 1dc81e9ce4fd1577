import type { AggregateCall, Expr, SortKey, WindowCall } from '@hushql/core';

type Change = (expr: Expr) => Expr;

export function mapSortKeys(keys: readonly SortKey[], change: Change): SortKey[] {
  return keys.map((key) => ({ ...key, expr: change(key.expr) }));
}

export function mapAggregate(call: AggregateCall, change: Change): AggregateCall {
  return { ...call, args: call.args.map((arg) => change(arg)), filter: call.filter && change(call.filter) };
}

export function mapWindow(window: WindowCall, change: Change): WindowCall {
  return {
    ...window,
    call: mapAggregate(window.call, change),
    partitionBy: window.partitionBy.map((key) => change(key)),
    orderBy: mapSortKeys(window.orderBy, change),
  };
}
