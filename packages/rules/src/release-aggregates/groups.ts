import {
  type AggregateCall,
  type Expr,
  type Named,
  type Notice,
  type Reduce,
  type Relation,
  ref,
  rel,
  x,
} from '@hushql/core';
import type { Demand, Grant, Plan, RuleContext } from '@hushql/rewriter';
import { marginOf } from '../margins.ts';
import { spreadOf } from '../measures/describe.ts';
import type { Grouping } from '../measures/measure.ts';
import { countedRows } from '../measures/moments/statistics.ts';
import { marginPerScale } from '../mechanisms/noisy-sums.ts';
import { thresholdedKeys, WEIGHT } from '../mechanisms/threshold.ts';
import { TUNING } from '../tuning.ts';
import { showValue } from '../written.ts';
import { publicGroups } from './public-groups.ts';

/** Where a release's groups come from. */
export type GroupSource =
  | { readonly kind: 'one' }
  | { readonly kind: 'public'; readonly plan: Plan }
  | { readonly kind: 'private'; readonly keys: readonly string[] };

export function groupSourceOf(node: Reduce, context: RuleContext): GroupSource {
  if (node.keys.length === 0) return { kind: 'one' };
  const found = publicGroups(node, context);
  if ('privateKeys' in found) return { kind: 'private', keys: found.privateKeys };
  const plan = context.plan(found.groups, 'published');
  return plan ? { kind: 'public', plan } : { kind: 'private', keys: node.keys };
}

/** Releases private keys by thresholding. */
export function thresholding(keys: readonly string[], calls: readonly Named<AggregateCall>[], grouping: Grouping) {
  const { input, ownership, groupsPerUnit, settings } = grouping;
  // Where a unit is one row, the thresholded weight is the count that the query asks for, and is released once.
  const weighsRows = ownership.rowsPerUnit === 1 && (settings.clip ?? 1) === 1 && !ownership.ownerless;
  const counts = calls.filter(
    ({ value }) => weighsRows && value.fn.name === 'count' && !value.distinct && !countedRows(value, input),
  );
  const shown = (key: string) => showValue(ref(input, key), input);
  const listed = keys.map((key) => `\`${shown(key)}\``).join(', ');
  const notice: Notice = {
    code: 'small-groups-hidden',
    message: `Groups with too few people are hidden, since the values of ${listed} are not public.`,
  };
  return {
    counts,
    notice,
    demand(othersWeight: number): Demand {
      const { factor, power } = TUNING.thresholdWeight;
      const weight = Math.max(counts.length > 0 ? 1 : 0, factor * othersWeight ** power) || 1;
      const purpose = `the keys ${grouping.keys.map(shown).join(', ')}${counts.length > 0 ? ' and their counts' : ''}`;
      return { kind: 'threshold', purpose, weight, spread: spreadOf(grouping) };
    },
    /** The keys of the groups that pass, with the answers to `counts`. */
    release(grant: Grant, cells: Relation): Relation {
      const passed = thresholdedKeys(grant, { relation: cells, keys: grouping.keys }, ownership, groupsPerUnit);
      const margin = x.literal(Math.max(0, Math.ceil(marginPerScale(grant) * grant.scale - 0.5)), 'float');
      const answers = counts.flatMap(({ name }): Named<Expr>[] => [
        { name, value: x.cast(ref(passed, WEIGHT), 'integer') },
        { name: marginOf(name), value: x.cast(margin, 'integer') },
      ]);
      return rel.map(passed, [...rel.keep(passed, grouping.keys), ...answers], { label: 'released keys' });
    },
  };
}
