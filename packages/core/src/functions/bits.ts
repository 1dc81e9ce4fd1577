import type { Interval } from '@hushql/intervals';
import * as x from '../build/x.ts';
import { type Domain, magnitudeOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent, numeric } from '../ranges/numbers.ts';
import { alike, anyNull, constant, defined, primitive } from './entry.ts';

const binary = alike(['integer'], 2);
const MAX_SHIFT = 62;

/** Every integer that takes no more bits than the arguments do. */
function sameWidth(a: Domain, b: Domain): Interval {
  const most = Math.max(magnitudeOf(a), magnitudeOf(b));
  let limit = 1;
  while (limit <= most && limit < Infinity) limit *= 2;
  return [extent(a)[0] >= 0 && extent(b)[0] >= 0 ? 0 : -limit, limit - 1];
}

export const bit_and = primitive({
  name: 'bit_and',
  internal: true,
  signatures: binary,
  range([a, b]) {
    const masks = [a, b].map(extent).flatMap(([low, high]) => (low >= 0 ? [high] : []));
    return numeric('integer', [masks.length > 0 ? [0, Math.min(...masks)] : sameWidth(a, b)], {
      nullable: anyNull([a, b]),
    });
  },
});

export const bit_or = primitive({
  name: 'bit_or',
  internal: true,
  signatures: binary,
  range: ([a, b]) => numeric('integer', [sameWidth(a, b)], { nullable: anyNull([a, b]) }),
});

export const bit_xor = defined({
  name: 'bit_xor',
  internal: true,
  signatures: binary,
  define: ({ args }) => x.sub(x.call(bit_or, args), x.call(bit_and, args)),
  range: ([a, b]) => numeric('integer', [sameWidth(a, b)], { nullable: anyNull([a, b]) }),
});

export const bit_not = defined({
  name: 'bit_not',
  internal: true,
  signatures: alike(['integer'], 1),
  define: ({ args: [a] }) => x.sub(-1, a),
});

function twoToThe(count: Expr): Expr {
  const known = constant(count);
  if (known === undefined || known === null) return x.cast(x.power(2, x.clamp(count, 0, MAX_SHIFT)), 'integer');
  return x.literal(2 ** Math.min(Math.max(Number(known), 0), MAX_SHIFT), 'integer');
}

/** NULL where bits would be lost, which engines treat in three different ways. */
export const shift_left = defined({
  name: 'shift_left',
  internal: true,
  signatures: binary,
  define: ({ args: [a, count] }) => x.mul(a, twoToThe(count)),
});

export const shift_right = defined({
  name: 'shift_right',
  internal: true,
  signatures: binary,
  define({ args: [a, count] }) {
    const divisor = twoToThe(count);
    return x.when(x.lt(a, 0), x.sub(x.div(x.add(a, 1), divisor), 1), x.div(a, divisor));
  },
});
