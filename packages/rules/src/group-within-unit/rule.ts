import { rel } from '@hushql/core';
import { ownershipOf, type Rule, UNIT } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { combinationsPerUnit, determinesUnit } from '../ownership/keys.ts';

/**
 * Aggregates exactly, where a key already says whose rows a group holds.
 * The unit joins the keys all the same, so a group has one owner even if the data belies the policy.
 */
export const groupWithinUnit: Rule = {
  name: 'group-within-unit',
  offers(node, context) {
    if (node.kind !== 'reduce') return [];
    const rows = context.plan(node.input, 'unit-preserving');
    if (!rows || !node.keys.some((key) => determinesUnit(node.input, ownershipOf(rows), key))) return [];
    return [
      {
        needs: [{ relation: node.input, property: 'unit-preserving' }],
        gives: 'unit-preserving',
        prepare([input]) {
          const before = ownershipOf(input);
          const rowsPerUnit = combinationsPerUnit(node.input, before, node.keys);
          const keys = new Map([...before.keys].filter(([name]) => node.keys.includes(name)));
          const constant = node.columns
            .map(({ name }) => name)
            .filter((name) => rowsPerUnit === 1 || (node.keys.includes(name) && before.constant.has(name)));
          return {
            ownership: { ...before, rowsPerUnit, keys, constant: new Set(constant) },
            apply: (inputs) =>
              rel.reduce(nth(inputs, 0), [...node.keys, UNIT], node.aggregates, {
                span: node.span,
                label: 'grouped within unit',
              }),
          };
        },
      },
    ];
  },
};
