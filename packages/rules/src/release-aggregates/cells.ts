import { type AggregateCall, type Expr, type Named, type Relation, rel, x } from '@hushql/core';
import { type Ownership, UNIT } from '@hushql/rewriter';

/** One row for each unit and group, with the given counts, sums and maxima. */
export function cellsOf(
  rows: Relation,
  keys: readonly string[],
  calls: readonly Named<AggregateCall>[],
  { eachRow }: Ownership,
): Relation {
  if (!eachRow?.single) return rel.reduce(rows, [UNIT, ...keys], calls, { label: 'per unit' });
  const values = calls.map(({ name, value }) => ({ name, value: overOneRow(value) }));
  return rel.map(rows, [...rel.keep(rows, [UNIT, ...keys]), ...values], { label: 'per unit' });
}

function overOneRow({ fn, args: [arg], type }: AggregateCall): Expr {
  if (!arg) return x.literal(1);
  return fn.name === 'count' ? x.when(x.isNull(arg), 0, 1) : x.cast(arg, type);
}
