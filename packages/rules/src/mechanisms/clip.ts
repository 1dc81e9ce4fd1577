import { agg, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import { type Family, UNIT } from '@hushql/rewriter';
import { float, over, plus, type Term } from '../formula.ts';

/** Rows of per-unit sums. */
export interface Cells {
  /** At most one row for each unit and group. */
  readonly relation: Relation;
  readonly keys: readonly string[];
  /** It is certain, whatever the data, that a unit has at most one row. */
  readonly onePerUnit: boolean;
}

/** Values that are clipped as one: a unit's vector has each of them in each of its groups. */
export interface Vector {
  readonly components: readonly Named<Expr>[];
  readonly clip: Term;
}

/** A component this many times the clip is cut short first, so that no square can overflow. */
const FAR = 2 ** 10;
const RESOLUTION = 2 ** -38;

/**
 * Divides each vector by its clip, and scales each unit's down to norm 1 where it is longer.
 *
 * It fails closed. Dividing comes before squaring, or `x * 1e-200` would underflow and escape. What is NULL counts as 0.
 * A norm is summed exactly and rounded up, so that it depends on the unit's own rows and not on their order.
 */
export function clipped({ relation, keys, onePerUnit }: Cells, vectors: readonly Vector[], family: Family): Relation {
  const relative = vectors.flatMap(({ components, clip }) =>
    components.map(({ name, value }) => ({
      name,
      value: x.coalesce(x.clamp(float(over(value, clip)), x.float(-FAR), x.float(FAR)), 0),
    })),
  );
  const scaled = rel.map(relation, [...rel.keep(relation, onePerUnit ? keys : [...keys, UNIT]), ...relative], {
    label: 'relative to clip',
  });

  const sizes = vectors.map(({ components }, i) => {
    const parts = components
      .map(({ name }) => ref(scaled, name))
      .map((part) => {
        // A square that underflows is NULL, and far below the slack that is added for it.
        return family === 'gaussian' ? x.coalesce(x.mul(part, part), 0) : x.abs(part);
      });
    return { name: `$size ${i}`, value: float(plus(...parts, 2 * RESOLUTION)) };
  });
  const overUnit = ({ name, value }: Named<Expr>) => ({
    name,
    value: agg.over(agg.total(value, RESOLUTION), { partitionBy: [ref(scaled, UNIT)] }),
  });
  // A window, not a join to the norms: under each_row, two readers of the rows may number the units differently.
  const sized = onePerUnit
    ? rel.extend(scaled, sizes, { label: 'unit norms' })
    : rel.window(scaled, sizes.map(overUnit), { label: 'unit norms' });

  const terms = vectors.flatMap(({ components }, i) => {
    const size = x.clamp(ref(sized, `$size ${i}`), x.float(1), x.float(2 ** 100));
    const divisor = family === 'gaussian' ? x.sqrt(size) : size;
    return components.map(({ name }) => ({ name, value: x.div(ref(sized, name), divisor) }));
  });
  return rel.map(sized, [...rel.keep(sized, keys), ...terms], { label: 'clipped' });
}
