import { columnsIn, type MapNode, rel } from '@hushql/core';
import { type Ownership, ownershipOf, type Rule, UNIT, type UnitKey } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { keyOf } from '../ownership/keys.ts';
import { throughMap } from '../ownership/ownerless.ts';

/** Filters and computes row by row, and passes the unit along. No row depends on another, so none on another unit. */
export const trackUnit: Rule = {
  name: 'track-unit',
  offers(node) {
    if (node.kind !== 'map') return [];
    return [
      {
        needs: [{ relation: node.input, property: 'unit-preserving', acceptsOwnerless: true }],
        gives: 'unit-preserving',
        prepare([input]) {
          if (node.limit !== undefined || node.offset > 0) {
            return {
              code: 'limit-on-private-rows',
              message: "LIMIT and OFFSET cannot cut private rows: one person's rows would push out another's",
              hint: 'aggregate first and limit the result, or keep rows per person with row_number() OVER (PARTITION BY the id …)',
            };
          }
          return {
            ownership: mapped(ownershipOf(input), node),
            apply(inputs) {
              const rows = nth(inputs, 0);
              return rel.map(rows, [...node.outputs, ...rel.keep(rows, [UNIT])], node);
            },
          };
        },
      },
    ];
  },
};

function mapped(input: Ownership, node: MapNode): Ownership {
  const keys = new Map<string, UnitKey>();
  const constant = new Set<string>();
  for (const { name, value } of node.outputs) {
    const key = keyOf(value, input);
    if (key) keys.set(name, key);
    if ([...columnsIn([value])].every((column) => input.constant.has(column))) constant.add(name);
  }
  return { ...input, keys, constant, ownerless: throughMap(input.ownerless, node) };
}
