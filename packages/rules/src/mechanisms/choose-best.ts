import { agg, type Relation, ref, rel, x } from '@hushql/core';
import type { Grant } from '@hushql/rewriter';

export interface Choice {
  /** One row for each group and option, whatever the data: the rows themselves must come from published data. */
  readonly candidates: Relation;
  readonly keys: readonly string[];
  /** The column that tells a group's options apart. */
  readonly option: string;
  /** A float column; higher is better. */
  readonly score: string;
  /** How far one unit can move a score, added up over the groups. */
  readonly sensitivity: number;
}

/**
 * The exponential mechanism, for a `selection` grant: one row for each group, with its keys and the chosen option.
 * It reports the best score after exponential noise (permute-and-flip), which is ε-DP and never errs more than Gumbel noise.
 */
export function chooseBest(grant: Grant, { candidates, keys, option, score, sensitivity }: Choice): Relation {
  const drawn = grant.draw(candidates, [...keys, option], ['$draw']);
  const scaled = x.mul(x.coalesce(ref(drawn, score), 0), x.float(grant.epsilon / (2 * sensitivity)));
  const noisy = x.sub(x.coalesce(scaled, 0), x.ln(ref(drawn, '$draw')));
  const scored = rel.map(drawn, [...rel.keep(drawn, [...keys, option]), { name: '$noisy', value: noisy }], {
    label: 'noisy scores',
  });
  const order = { partitionBy: keys.map((key) => ref(scored, key)), orderBy: [x.desc(ref(scored, '$noisy'))] };
  const ranked = rel.window(scored, { $place: agg.over(agg.rowNumber(), order) }, { label: 'ranked options' });
  const best = rel.map(ranked, rel.keep(ranked, [...keys, option]), {
    filter: x.eq(ref(ranked, '$place'), 1),
    label: 'chosen',
  });
  return grant.release(best, { input: candidates, keys: [...keys, option], values: [score], sensitivity, norm: 'max' });
}
