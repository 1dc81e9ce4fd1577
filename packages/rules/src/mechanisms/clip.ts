import { type Relation, ref, rel, x } from '@hushql/core';
import { float, over, type Term } from '../formula.ts';
import { stepOf, type Vector } from './sizes.ts';

/**
 * Divides each vector by its clip, or by the unit's size where that is larger, so that no unit's norm is above 1.
 * `cells` are those of `sizesOf`, with any clips that the query has found. A NULL clip counts as none.
 */
export function clipped(
  cells: Relation,
  keys: readonly string[],
  vectors: readonly (Vector & { readonly clip: Term })[],
): Relation {
  const divisors = vectors.map(({ name, bound, clip }) => ({
    name: `${name} divisor`,
    value: x.greatest(ref(cells, name), float(over(clip, stepOf(bound))), x.float(1)),
  }));
  const rows = rel.extend(cells, divisors, { label: 'clipped' });
  const terms = vectors.flatMap(({ name: vector, components }) =>
    components.map(({ name }) => ({ name, value: x.div(ref(rows, name), ref(rows, `${vector} divisor`)) })),
  );
  return rel.map(rows, [...rel.keep(rows, keys), ...terms], { label: 'clipped' });
}
