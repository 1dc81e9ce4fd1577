import type { AggregateCall, Named, Notice } from '@hushql/core';
import { type Bound, isSearch } from '../mechanisms/bounds.ts';
import { TUNING } from '../tuning.ts';
import { showCall, showValue } from '../written.ts';
import type { Grouping } from './measure.ts';
import type { Factor } from './moments/statistics.ts';

export function describeCalls(calls: readonly Named<AggregateCall>[], { input }: Grouping): string {
  return [...new Set(calls.map(({ value }) => showCall(value, input)))].join(', ');
}

/** The change to the query or the policy that would most lower the noise. */
export function adviceFor(factors: readonly Factor[], { input, ownership, settings }: Grouping): string | undefined {
  const open = factors.find(({ low, high }) => !Number.isFinite(high - low));
  const between = (factor: Factor) => `WHERE ${showValue(factor.value, input)} BETWEEN … AND …`;
  if (open) return `bound the value with ${between(open)}, or have the owner declare the column's \`range\``;
  if (ownership.rowsPerUnit === Infinity && settings.clip === undefined) {
    return `have the owner declare \`max_rows_per_unit\` for ${ownership.tables.map((name) => `\`${name}\``).join(' and ')}, if people have few rows`;
  }
  const [factor] = factors;
  return (
    factor && `the noise grows with the range, now ${factor.low} to ${factor.high}: narrow it with ${between(factor)}`
  );
}

export function boundNotices(bounds: readonly Bound[]): Notice[] {
  const fallbacks = bounds.flatMap((bound) => (bound.kind === 'find' ? [bound.fallback] : []));
  if (!bounds.some(isSearch)) return [];
  const undeclared = fallbacks.includes(null)
    ? 'an answer that has no declared range is NULL'
    : 'each counts for one row only';
  const otherwise = fallbacks.length > 0 ? undeclared : 'the declared bounds stand';
  const message = `The query finds for itself how much one person may contribute, and scales down the few above that. With too few people to tell, ${otherwise}.`;
  return [{ code: 'clip-found', message }];
}

/** How much larger a unit's ℓ1 norm should be than its ℓ2 norm. */
export function spreadOf({ groupsPerUnit }: Grouping): number {
  return Math.sqrt(Math.min(groupsPerUnit, TUNING.assumedGroups));
}
