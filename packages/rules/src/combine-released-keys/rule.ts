import { type Relation, rel, type SetNode } from '@hushql/core';
import type { Offer, Rule, RuleContext } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { aligned } from '../ownership/combined.ts';

const ACROSS = {
  code: 'set-operation-across-units',
  message: "this set operation would let one person's rows cancel or stand in for other rows",
  hint: "select the person's id on both sides; or select only values that many people share, and leave out ALL",
};

/**
 * Answers UNION, INTERSECT and EXCEPT across units by first releasing which rows each private side holds.
 * The operation then runs on published rows.
 */
export const combineReleasedKeys: Rule = {
  name: 'combine-released-keys',
  offers(node, context) {
    if (node.kind !== 'set' || (node.operator === 'union' && node.all)) return [];
    const isPrivate = (side: Relation) => context.plan(side, 'unit-preserving') !== undefined;
    if (!isPrivate(node.left) && !isPrivate(node.right)) return [];
    // One release of both sides' rows sees more people in each group, and at half the cost.
    const sides =
      node.operator === 'union' && isPrivate(node.left) && isPrivate(node.right)
        ? [appended(node, context)].flat()
        : [node.left, node.right];
    const released = sides.map((side) => (isPrivate(side) ? distinct(side, node) : side));
    if (node.all || released.some(isPrivate)) return [{ needs: [], gives: 'published', prepare: () => ACROSS }];
    const offer: Offer = {
      needs: released.map((relation) => ({ relation, property: 'published' })),
      gives: 'published',
      prepare: () => ({
        apply(inputs) {
          const rows = sides.map((side, i) => aligned(node, side, nth(inputs, i), []));
          return rows.length === 1 ? nth(rows, 0) : rel.withInputs(node, rows);
        },
      }),
    };
    return [offer];
  },
};

function appended(node: SetNode, context: RuleContext): Relation | Relation[] {
  const both = rel.set('union', true, node.left, node.right, node);
  return context.plan(both, 'unit-preserving') ? both : [node.left, node.right];
}

function distinct(side: Relation, { span }: SetNode): Relation {
  return rel.reduce(
    side,
    side.columns.map(({ name }) => name),
    [],
    { span },
  );
}
