import { agg, type Expr, fn, type Relation, ref, rel, x } from '@hushql/core';
import { type Ownership, UNIT } from '@hushql/rewriter';

/** How many rows the row's unit has kept. */
export const KEPT = '$kept';

const PRIME = 1_000_003;

/**
 * Keeps at most `limit` rows of each unit. `order` must tell a unit's rows apart.
 *
 * The choice depends on the unit's own rows alone. It is a run of rows that starts at a place given by the unit's id:
 * if every unit kept its first rows, later keys would never be seen.
 */
export function capPerUnit(rows: Relation, order: readonly string[], limit: Expr, { eachRow }: Ownership): Relation {
  if (eachRow?.single) return rel.extend(rows, { [KEPT]: x.literal(1) });
  const partitionBy = [ref(rows, UNIT)];
  const orderBy = order.map((name) => x.asc(ref(rows, name)));
  const calls = {
    $place: agg.over(agg.rowNumber(), { partitionBy, orderBy }),
    $owned: agg.over(agg.count(), { partitionBy }),
  };
  const ranked = rel.window(rows, calls, { label: 'ranked within unit' });
  const [place, owned] = [ref(ranked, '$place'), ref(ranked, '$owned')];
  // An each_row id is arbitrary, and must not affect a value.
  const turned = eachRow ? place : x.add(place, scrambled(ref(ranked, UNIT)));
  const filter = x.or(x.le(owned, limit), x.lt(x.mod(turned, owned), limit));
  return rel.map(ranked, [...rel.keep(rows), { name: KEPT, value: x.least(owned, limit) }], {
    filter,
    label: 'capped per unit',
  });
}

/** A number from 0 to below `PRIME` that varies with the id. */
function scrambled(id: Expr): Expr {
  const lastCharacters = () =>
    [1, 2, 3, 4]
      .map((n) => x.mul(x.mod(x.call(fn.ascii, [x.call(fn.right, [x.cast(id, 'text'), n])]), 128), 131 ** (n - 1)))
      .reduce((a, b) => x.add(a, b));
  const number = id.type === 'integer' ? id : lastCharacters();
  return x.coalesce(x.mod(x.mul(x.abs(x.mod(number, PRIME)), 48_271), PRIME), 0);
}
