import { threshold } from '@hushql/accountant';
import { type Relation, ref, x } from '@hushql/core';
import type { Grant, Ownership } from '@hushql/rewriter';
import { TUNING } from '../tuning.ts';
import { capPerUnit, KEPT } from './cap.ts';
import { noisySums } from './noisy-sums.ts';
import type { Cells } from './sizes.ts';

/** A released group's noisy weight. Where a unit has one group at most, it counts the group's units. */
export const WEIGHT = '$weight';

const MOST_GROUPS = 2 ** 16;

/**
 * τ-thresholding: releases the keys that enough units share.
 *
 * A unit keeps at most G groups and spreads a weight of norm 1 over them, so the noisy weights of groups that exist
 * without it are an ordinary noisy sum. Only a kept group is a candidate, so it brings up at most G others,
 * and τ is such that any of those passes with a chance of at most the grant's δ.
 */
export function thresholdedKeys(
  grant: Grant,
  cells: Pick<Cells, 'relation' | 'keys'>,
  ownership: Ownership,
  groupsPerUnit: number,
): Relation {
  const { family, scale, delta } = grant;
  const minDivisor = Math.min(groupsPerUnit, affordableDivisor(grant));
  const maxGroups = Math.max(minDivisor, Math.min(groupsPerUnit, TUNING.groupsPerUnit[family]));
  const level = threshold({ family, scale, delta, maxGroups, minDivisor });

  const rows = capPerUnit(cells.relation, cells.keys, x.literal(maxGroups), ownership);
  const divisor = x.cast(x.greatest(ref(rows, KEPT), minDivisor), 'float');
  const weight = x.div(x.float(1), family === 'gaussian' ? x.sqrt(divisor) : divisor);
  const advice = 'list the keys with WHERE … IN (…), or have the owner declare their `values` or `range`';
  const parts = [{ terms: [{ name: WEIGHT, value: weight }], weight: 1, clip: 1, advice }];
  return noisySums(grant, { rows, keys: cells.keys, threshold: { level, maxGroups }, parts, label: 'key weights' });
}

/**
 * τ is never below the largest weight that one unit can give. With a large budget that would hide groups of many units
 * that each give a little, so all weights are lowered to just above the noise, and any two units show a group.
 */
function affordableDivisor({ family, scale, delta }: Grant): number {
  const power = family === 'gaussian' ? 2 : 1;
  const level = threshold({ family, scale, delta, maxGroups: MOST_GROUPS, minDivisor: MOST_GROUPS });
  const noiseReach = level - MOST_GROUPS ** (-1 / power);
  return Math.min(MOST_GROUPS, Math.max(1, Math.floor((2 * noiseReach) ** -power)));
}
