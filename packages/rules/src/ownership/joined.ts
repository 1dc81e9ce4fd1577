import { conjuncts, type Join } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import type { Ownership, UnitKey } from '@hushql/rewriter';
import { equatedColumns, UNIT_FAMILY } from './keys.ts';
import { isUniqueOn } from './unique.ts';

/** Joins that only test the left rows, and add none of the right side's columns. */
export function isMembershipTest({ type }: Join): boolean {
  return type === 'semi' || type === 'anti' || type === 'mark';
}

/** Who owns a join's rows. A side that is `undefined` is published. */
export function joinedOwnership(
  join: Join,
  left: Ownership | undefined,
  right: Ownership | undefined,
  policy: Policy,
): Ownership {
  const tables = [...new Set([...(left?.tables ?? []), ...(right?.tables ?? [])])];
  if (left && isMembershipTest(join)) return { ...left, ownerless: undefined };
  const pairs = equatedColumns(join);
  const sides = [
    {
      own: left,
      other: right,
      padded: join.type === 'right' || join.type === 'full',
      matchesOne: isUniqueOn(join.right, new Map(pairs.map((pair) => [pair.right, pair.nullsMatch])), policy),
    },
    {
      own: right,
      other: left,
      padded: join.type === 'left' || join.type === 'full',
      matchesOne: isUniqueOn(join.left, new Map(pairs.map((pair) => [pair.left, pair.nullsMatch])), policy),
    },
  ];
  const keys = new Map<string, UnitKey>();
  const constant = new Set<string>();
  let [matched, unmatched] = [Infinity, 0];
  for (const { own, other, padded: isPadded, matchesOne } of sides) {
    if (!own) continue;
    // Rows that would pad this side out of a published one have no owner, and are not among these.
    const padded = isPadded && other !== undefined;
    for (const [name, key] of own.keys) keys.set(name, { ...key, padded: key.padded || padded });
    if (!padded) for (const name of own.constant) constant.add(name);
    matched = Math.min(matched, own.rowsPerUnit * (matchesOne ? 1 : (other?.rowsPerUnit ?? Infinity)));
    if (padded) unmatched += other.rowsPerUnit === 1 ? 0 : other.rowsPerUnit;
  }
  const eachRow = left?.eachRow || right?.eachRow ? { single: false } : undefined;
  const everyLeftOnce = join.type === 'left' && left && sides[0]?.matchesOne;
  const least = join.type === 'full' && left && right && !alwaysMatches(join, left, right) ? 2 : 0;
  const rowsPerUnit = everyLeftOnce ? left.rowsPerUnit : Math.max(matched + unmatched, least);
  return { tables, rowsPerUnit, keys, constant, eachRow };
}

/** Whether the condition asks only for the same unit. Otherwise a unit's one row on each side can both go unmatched. */
function alwaysMatches(join: Join, left: Ownership, right: Ownership): boolean {
  const isId = (key: UnitKey | undefined) => key?.family === UNIT_FAMILY && !key.padded;
  const onIds = equatedColumns(join).filter(
    (pair) => isId(left.keys.get(pair.left)) && isId(right.keys.get(pair.right)),
  );
  return onIds.length === conjuncts(join.on).length;
}
