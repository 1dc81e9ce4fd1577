import { type AggregateCall, type Expr, exprKey, type Named, type Relation, rel } from '@hushql/core';
import { UNIT } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import type { Grouping } from './measure.ts';
import { countedRows } from './moments/statistics.ts';

export const VALUE = '$value';

/** Calls over one value and one set of rows. */
export interface SameArgument {
  readonly calls: readonly Named<AggregateCall>[];
  readonly argument: Expr;
  /** Those rows, with their unit, their keys and `value` as `VALUE`. */
  valuesIn(rows: Relation, value?: Expr): Relation;
}

export function byArgument(calls: readonly Named<AggregateCall>[], { input, keys }: Grouping): SameArgument[] {
  const sets = new Map<string, Named<AggregateCall>[]>();
  for (const call of calls) {
    const key = [nth(call.value.args, 0), call.value.filter].map((expr) => expr && exprKey(expr)).join();
    sets.set(key, [...(sets.get(key) ?? []), call]);
  }
  return [...sets.values()].map((same) => {
    const call = nth(same, 0).value;
    const argument = nth(call.args, 0);
    const filter = countedRows(call, input);
    const valuesIn = (rows: Relation, value = argument) =>
      rel.map(rows, [...rel.keep(rows, [UNIT, ...keys]), { name: VALUE, value }], { filter, label: 'values' });
    return { calls: same, argument, valuesIn };
  });
}
