import { ref, rel } from '@hushql/core';
import { ownershipOf, type Rule, UNIT } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { determinesUnit } from '../ownership/keys.ts';

/** Runs windows whose partitions lie within a unit. The unit joins the partition, so no row sees another unit's. */
export const windowWithinUnit: Rule = {
  name: 'window-within-unit',
  offers(node) {
    if (node.kind !== 'window') return [];
    return [
      {
        needs: [{ relation: node.input, property: 'unit-preserving' }],
        gives: 'unit-preserving',
        prepare([input]) {
          const ownership = ownershipOf(input);
          const across = node.calls.find(
            ({ value }) =>
              !value.partitionBy.some(
                (key) => key.kind === 'column' && determinesUnit(node.input, ownership, key.name),
              ),
          );
          if (across) {
            const [key] = ownership.keys.keys();
            return {
              code: 'window-across-units',
              message: `${across.value.call.fn.name}() OVER (…) looks across people, so one person would change everybody's rows`,
              hint: `${key === undefined ? '' : `add \`${key}\` to PARTITION BY, or `}aggregate first and run the window over the result`,
            };
          }
          return {
            ownership,
            apply(inputs) {
              const rows = nth(inputs, 0);
              const calls = node.calls.map(({ name, value }) => ({
                name,
                value: { ...value, partitionBy: [...value.partitionBy, ref(rows, UNIT)] },
              }));
              return rel.window(rows, calls, node);
            },
          };
        },
      },
    ];
  },
};
