import { type Relation, rel, type SetNode } from '@hushql/core';
import { type Offer, ownershipOf, type Rule } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { aligned } from '../ownership/combined.ts';

/**
 * UNION ALL of private rows and rows that are safe to show. The private rows go on as they are.
 * The others belong to nobody, and are set aside for the release, which adds them to its noisy sums.
 */
export const appendPublished: Rule = {
  name: 'append-published',
  offers(node, context) {
    if (node.kind !== 'set' || node.operator !== 'union' || !node.all) return [];
    const [left, right] = [node.left, node.right].map((side) => context.plan(side, 'unit-preserving') !== undefined);
    if (left === right) return [];
    return [left ? offer(node, node.left, node.right) : offer(node, node.right, node.left)];
  },
};

function offer(node: SetNode, owned: Relation, added: Relation): Offer {
  const problem = {
    code: 'rows-without-owner',
    message:
      'this UNION ALL mixes private rows with rows that belong to nobody, which only counts, sums and their kin can follow',
    hint: 'apply COUNT, SUM, AVG or VARIANCE straight to the union, or aggregate the private side before the UNION ALL',
    span: node.span,
  };
  return {
    needs: [{ relation: owned, property: 'unit-preserving', acceptsOwnerless: true }],
    gives: 'unit-preserving',
    prepare([input]) {
      const { tables, rowsPerUnit, eachRow, ownerless: earlier } = ownershipOf(input);
      if (earlier?.kind === 'unmatched') return earlier.problem;
      const more = aligned(node, added, added, []);
      const relation = earlier ? rel.set('union', true, aligned(node, owned, earlier.relation, []), more) : more;
      return {
        ownership: {
          tables,
          rowsPerUnit,
          eachRow,
          keys: new Map(),
          constant: new Set(),
          ownerless: { kind: 'added', relation, problem },
        },
        apply: (inputs) => aligned(node, owned, nth(inputs, 0)),
      };
    },
  };
}
