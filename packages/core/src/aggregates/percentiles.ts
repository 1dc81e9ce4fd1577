import * as agg from '../build/agg.ts';
import * as x from '../build/x.ts';
import type { Group } from '../catalogue.ts';
import type { Domain } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { type Args, badArgument, constant, takes } from '../functions/entry.ts';
import { extent, numeric } from '../ranges/numbers.ts';
import { SCALAR_TYPES } from '../types.ts';
import { aggregate, oneOfThem } from './entry.ts';

function check([, fraction]: Args<Expr>): void {
  const value = constant(fraction);
  if (typeof value !== 'number' || value < 0 || value > 1) {
    const hint = 'write a number from 0 to 1, as in percentile_cont(0.9) WITHIN GROUP (ORDER BY price)';
    throw badArgument("a percentile's fraction must be a constant from 0 to 1", hint);
  }
}

/** The value at a place in sorted order, counted from 1. */
function valueAt(value: Expr, position: Expr, place: Expr, group: Group): Expr {
  return group.aggregate(agg.max(x.when(x.le(position, place), value)));
}

function interpolated(value: Expr, fraction: Expr, group: Group): Expr {
  const { position, count } = group.rank(value);
  const place = (rows: Expr) => x.add(x.mul(fraction, x.sub(rows, 1)), 1);
  const below = valueAt(value, position, x.floor(place(count)), group);
  const above = valueAt(value, position, x.ceil(place(count)), group);
  const exact = place(group.aggregate(agg.count(value)));
  const step = x.mul(x.sub(exact, x.floor(exact)), x.sub(above, below));
  return x.least(x.add(below, x.coalesce(step, 0)), above);
}

const between = ([a]: Args<Domain>) => numeric('float', [extent(a)], { nullable: true });

export const percentile_cont = aggregate({
  name: 'percentile_cont',
  withinGroup: true,
  signatures: [takes(['float', 'float'], 'float')],
  check,
  range: between,
  define: ({ args: [value, fraction] }, group) => interpolated(value, fraction, group),
});

export const median = aggregate({
  name: 'median',
  signatures: [takes(['float'], 'float')],
  range: between,
  define: ({ args: [value] }, group) => interpolated(value, x.float(0.5), group),
});

export const percentile_disc = aggregate({
  name: 'percentile_disc',
  withinGroup: true,
  signatures: SCALAR_TYPES.map((type) => takes([type, 'float'], type)),
  check,
  range: oneOfThem,
  define({ args: [value, fraction] }, group) {
    const { position, count } = group.rank(value);
    return valueAt(value, position, x.greatest(x.ceil(x.mul(fraction, count)), 1), group);
  },
});
