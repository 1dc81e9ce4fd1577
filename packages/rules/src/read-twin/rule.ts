import type { Rule } from '@hushql/rewriter';
import { declared } from '../tables/catalog.ts';
import { readOpenly } from '../tables/read.ts';

/** Reads a private table's synthetic twin in its place. That the twin was made privately is taken on trust. */
export const readTwin: Rule = {
  name: 'read-twin',
  offers(node, { policy, settings }) {
    if (node.kind !== 'table' || settings.synthetic === 'never') return [];
    const table = declared(policy, node);
    const twin = table.synthetic;
    if (!table.unit || !twin) return [];
    const message = `Made-up rows stand in for \`${table.name}\`: that part of the answer comes from its synthetic twin, and costs no budget.`;
    const step = { notices: [{ code: 'synthetic-data', message }], apply: () => readOpenly(node, table, twin) };
    return [{ needs: [], gives: 'synthetic', prepare: () => step }];
  },
};
