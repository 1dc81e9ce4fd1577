import * as agg from '../build/agg.ts';
import * as x from '../build/x.ts';
import type { AggregateDef } from '../catalogue.ts';
import { ordered, withNull } from '../domain.ts';
import { alike, takes } from '../functions/entry.ts';
import { SCALAR_TYPES } from '../types.ts';
import { aggregate, oneOfThem } from './entry.ts';

export const count = aggregate({
  name: 'count',
  signatures: [takes([], 'integer'), ...alike(SCALAR_TYPES, 1, 'integer')],
  range: () => ordered([[0, Infinity]], false, 1),
});

function extreme(name: string): AggregateDef {
  const def: AggregateDef = aggregate({
    name,
    signatures: alike(SCALAR_TYPES, 1),
    range: oneOfThem,
    define: ({ args: [a], type }, group) =>
      type === 'boolean' ? x.eq(group.aggregate(agg.call(def, [x.cast(a, 'integer')])), 1) : undefined,
  });
  return def;
}

export const min = extreme('min');
export const max = extreme('max');

export const bool_and = aggregate({
  name: 'bool_and',
  aliases: ['every'],
  signatures: alike(['boolean'], 1),
  range: oneOfThem,
  define: (call, group) => min.define?.(call, group),
});

export const bool_or = aggregate({
  name: 'bool_or',
  signatures: alike(['boolean'], 1),
  range: oneOfThem,
  define: (call, group) => max.define?.(call, group),
});

/** The value of the only row. PostgreSQL raises an error for a scalar subquery with more, so that gives NULL. */
export const single = aggregate({
  name: 'single',
  internal: true,
  signatures: alike(SCALAR_TYPES, 1),
  range: ([a]) => withNull(a, true),
  define: (call, group) =>
    x.when(x.eq(group.aggregate(agg.count()), 1), min.define?.(call, group) ?? group.aggregate(agg.min(call.args[0]))),
});
