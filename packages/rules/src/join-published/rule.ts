import { type Join, type JoinType, rel } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { type Offer, ownershipOf, type Rule } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { isMembershipTest, joinedOwnership } from '../ownership/joined.ts';
import { throughJoin, unmatchedRows } from '../ownership/ownerless.ts';

/**
 * Joins private rows to rows that are safe to show. A joined row depends on one private row, and belongs to its unit.
 * A published row without a match would depend on everybody, so it is left out, and later rules must not miss it.
 */
export const joinPublished: Rule = {
  name: 'join-published',
  offers(node, { policy }) {
    if (node.kind !== 'join') return [];
    return isMembershipTest(node)
      ? [offer(node, 'left', policy)]
      : [offer(node, 'left', policy), offer(node, 'right', policy)];
  },
};

function offer(node: Join, side: 'left' | 'right', policy: Policy): Offer {
  const isLeft = side === 'left';
  const keepsPublished = node.type === 'full' || node.type === (isLeft ? 'right' : 'left');
  const type: JoinType = !keepsPublished ? node.type : node.type === 'full' ? side : 'inner';
  return {
    needs: [
      { relation: node.left, property: isLeft ? 'unit-preserving' : 'published', acceptsOwnerless: true },
      { relation: node.right, property: isLeft ? 'published' : 'unit-preserving' },
    ],
    gives: 'unit-preserving',
    prepare(inputs) {
      const own = ownershipOf(inputs[isLeft ? 0 : 1]);
      const inherited = throughJoin(own.ownerless, node, false);
      if (inherited && 'code' in inherited) return inherited;
      const ownership = joinedOwnership(node, isLeft ? own : undefined, isLeft ? undefined : own, policy);
      return {
        ownership: { ...ownership, ownerless: keepsPublished ? unmatchedRows(node, side) : inherited },
        apply: (sides) => rel.join(type, nth(sides, 0), nth(sides, 1), node.on, node),
      };
    },
  };
}
