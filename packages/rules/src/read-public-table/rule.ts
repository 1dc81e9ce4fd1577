import type { Rule } from '@hushql/rewriter';
import { declared } from '../tables/catalog.ts';
import { readOpenly } from '../tables/read.ts';

/** Reads a table that the policy calls public. That it is public is taken on trust. */
export const readPublicTable: Rule = {
  name: 'read-public-table',
  offers(node, { policy }) {
    if (node.kind !== 'table') return [];
    const table = declared(policy, node);
    if (table.unit) return [];
    return [{ needs: [], gives: 'public', prepare: () => ({ apply: () => readOpenly(node, table, table.source) }) }];
  },
};
