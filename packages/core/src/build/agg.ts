import * as aggregates from '../aggregates/all.ts';
import type { AggregateDef } from '../catalogue.ts';
import type { AggregateCall, Expr, Frame, SortKey, WindowCall } from '../expr.ts';
import { type Operand, parameter, resolve } from './resolve.ts';
import * as x from './x.ts';

export function call(
  def: AggregateDef,
  operands: readonly Operand[],
  options: { readonly distinct?: boolean | undefined; readonly filter?: Expr | undefined } = {},
): AggregateCall {
  const given = operands.map(x.of);
  const signature = resolve(def.name, def.signatures, given);
  const args = given.map((arg, i) => x.cast(arg, parameter(signature, i)));
  def.check?.(args);
  const filter = options.filter && x.condition(options.filter);
  return { fn: def, type: signature.returns, args, distinct: options.distinct ?? false, filter };
}

export const count = (value?: Operand): AggregateCall => call(aggregates.count, value === undefined ? [] : [value]);
export const sum = (value: Operand): AggregateCall => call(aggregates.sum, [value]);
export const min = (value: Operand): AggregateCall => call(aggregates.min, [value]);
export const max = (value: Operand): AggregateCall => call(aggregates.max, [value]);
export const rowNumber = (): AggregateCall => call(aggregates.row_number, []);

/** The sum of a bounded number, as a float, with each term cut toward zero by less than `resolution`. */
export const total = (value: Operand, resolution: number): AggregateCall =>
  call(aggregates.total, [value, x.float(resolution)]);

export function over(
  aggregate: AggregateCall,
  window: {
    readonly partitionBy?: readonly Expr[] | undefined;
    readonly orderBy?: readonly SortKey[] | undefined;
    readonly frame?: Frame | undefined;
  } = {},
): WindowCall {
  return { call: aggregate, partitionBy: window.partitionBy ?? [], orderBy: window.orderBy ?? [], frame: window.frame };
}
