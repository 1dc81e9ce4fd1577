import {
  type AggregateCall,
  boundsOf,
  domainOf,
  type Expr,
  exprKey,
  narrow,
  type Relation,
  scopeOf,
  x,
} from '@hushql/core';

/** An aggregate's argument, on the rows that the aggregate counts. */
export interface Factor {
  readonly key: string;
  /** NULL on every other row. */
  readonly value: Expr;
  readonly low: number;
  readonly high: number;
}

/** A set of rows, and values on them whose sums and sum of products are wanted. */
export interface Statistic {
  readonly rows: Expr | undefined;
  readonly factors: readonly Factor[];
}

/** For each aggregate that sums can answer, the statistics that it needs, by the positions of its arguments. */
const NEEDS: Readonly<Record<string, readonly (readonly number[])[]>> = {
  count: [[]],
  sum: [[0]],
  avg: [[0]],
  var_samp: [[0, 0]],
  var_pop: [[0, 0]],
  stddev_samp: [[0, 0]],
  stddev_pop: [[0, 0]],
  covar_samp: [[0, 1]],
  covar_pop: [[0, 1]],
  corr: [
    [0, 1],
    [0, 0],
    [1, 1],
  ],
};

export function isMoment({ fn }: AggregateCall): boolean {
  return Object.hasOwn(NEEDS, fn.name);
}

/** The rows that a call counts: those that pass its FILTER and have no NULL argument. `undefined` for all rows. */
export function countedRows({ args, filter }: AggregateCall, input: Relation): Expr | undefined {
  const scope = scopeOf(input.columns);
  const present = args.filter((arg) => domainOf(arg, scope).nullable).map((arg) => x.isNotNull(arg));
  const conditions = filter ? [filter, ...present] : present;
  return conditions.length > 0 ? x.and(...conditions) : undefined;
}

export function statisticsOf(call: AggregateCall, input: Relation): Statistic[] {
  const rows = countedRows(call, input);
  const scope = rows ? narrow(scopeOf(input.columns), rows) : scopeOf(input.columns);
  const factors = call.args.map((arg): Factor => {
    const value = rows && (call.filter || call.args.length > 1) ? x.when(rows, arg) : arg;
    const [low, high] = tidied(boundsOf(domainOf(arg, scope)) ?? [0, 0]);
    return { key: exprKey(value), value, low, high };
  });
  return (NEEDS[call.fn.name] ?? []).map((positions) => ({
    rows,
    factors: positions.flatMap((i) => factors[i] ?? []),
  }));
}

/** Whether the sums for `whole` also give those for `part`. */
export function covers(whole: Statistic, part: Statistic): boolean {
  if ((whole.rows && exprKey(whole.rows)) !== (part.rows && exprKey(part.rows))) return false;
  return part.factors.every((factor, i) => whole.factors[i]?.key === factor.key);
}

/** Drops the last digits of bounds. After `x > 0` the lower one is 5e-324, and any product with that underflows. */
function tidied([low, high]: readonly [number, number]): [number, number] {
  const negligible = Number.isFinite(high - low) ? (high - low) * 1e-12 : 1e-100;
  const tidy = (bound: number) => {
    const short = Number(bound.toPrecision(12));
    return Math.abs(bound) < negligible ? 0 : Math.abs(short - bound) <= negligible ? short : bound;
  };
  return [tidy(low), tidy(high)];
}
