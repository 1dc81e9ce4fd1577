import { type Join, type Relation, ref, rel, x } from '@hushql/core';
import { ownershipOf, type Rule, UNIT } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { isMembershipTest, joinedOwnership } from '../ownership/joined.ts';
import { matchesWithinUnit } from '../ownership/keys.ts';
import { throughJoin } from '../ownership/ownerless.ts';

const OTHER_UNIT = '$other unit';

const EACH_ROW = {
  code: 'join-under-each-row',
  message: 'a table that protects each row alone cannot be joined to private rows: a joined row would have two owners',
  hint: 'aggregate one side first, or have the owner give the table a `privacy_unit` column',
};

const NARROWED = {
  code: 'join-within-unit',
  message:
    "A join of private rows only pairs rows of the same person, though its condition allows more. Pairs of different people's rows are left out.",
};

/**
 * Joins two private inputs. Equal units become part of the condition, so a joined row, and whether a row
 * finds a match, depend on one unit's rows only.
 */
export const joinWithinUnit: Rule = {
  name: 'join-within-unit',
  offers(node, context) {
    if (node.kind !== 'join') return [];
    const [leftRows, rightRows] = [node.left, node.right].map((side) => context.plan(side, 'unit-preserving'));
    if (!leftRows || !rightRows) return [];
    const [left, right] = [ownershipOf(leftRows), ownershipOf(rightRows)];
    const implied = matchesWithinUnit(node, left, right);
    // `x IN (SELECT …)` asks about everybody. Asking it of one unit alone would be another question.
    if (isMembershipTest(node) && !implied) return [];
    return [
      {
        needs: [
          { relation: node.left, property: 'unit-preserving', acceptsOwnerless: true },
          { relation: node.right, property: 'unit-preserving' },
        ],
        gives: 'unit-preserving',
        prepare() {
          if (left.eachRow || right.eachRow) return EACH_ROW;
          const ownerless = throughJoin(left.ownerless, node, true);
          if (ownerless && 'code' in ownerless) return ownerless;
          return {
            ownership: { ...joinedOwnership(node, left, right, context.policy), ownerless },
            notices: implied ? [] : [NARROWED],
            apply: (inputs) => joined(node, nth(inputs, 0), nth(inputs, 1)),
          };
        },
      },
    ];
  },
};

function joined(node: Join, left: Relation, rightRows: Relation): Relation {
  const right = rel.rename(rightRows, (name) => (name === UNIT ? OTHER_UNIT : name));
  const [leftUnit, rightUnit] = [ref(left, UNIT), ref(right, OTHER_UNIT)];
  const rows = rel.join(node.type, left, right, x.and(node.on, x.eq(leftUnit, rightUnit)), node);
  const unit = node.type === 'full' ? x.coalesce(leftUnit, rightUnit) : node.type === 'right' ? rightUnit : leftUnit;
  return rel.map(rows, [...rel.keep(node), { name: UNIT, value: unit }]);
}
