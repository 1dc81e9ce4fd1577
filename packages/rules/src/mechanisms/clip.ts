import { type Relation, ref, rel, x } from '@hushql/core';
import { float, over, type Term } from '../formula.ts';
import { withConstants } from './keyed.ts';
import { type Sizes, stepOf, type Vector } from './sizes.ts';

/**
 * Divides each vector by its clip, or by the unit's size where that is larger, so that no unit's norm is above 1.
 * `found` is the row of any clips that the query has found. A NULL clip counts as none, and a NULL size gives NULL.
 */
export function clipped(
  sizes: Sizes,
  found: Relation | undefined,
  keys: readonly string[],
  vectors: readonly (Vector & { readonly clip: Term })[],
): Relation {
  const rows = sizes.cells((sized) => {
    const divisors = vectors.map(({ name, bound, clip }) => {
      const steps = over(clip, stepOf(bound));
      const least = typeof steps === 'number' ? x.float(Math.max(steps, 1)) : x.greatest(float(steps), x.float(1));
      return { name: `${name} divisor`, value: x.clamp(ref(sized, name), least, null) };
    });
    return rel.extend(withConstants(sized, found), divisors, { label: 'divisors' });
  });
  const terms = vectors.flatMap(({ name: vector, components }) =>
    components.map(({ name }) => ({ name, value: x.div(ref(rows, name), ref(rows, `${vector} divisor`)) })),
  );
  return rel.map(rows, [...rel.keep(rows, keys), ...terms], { label: 'clipped' });
}
