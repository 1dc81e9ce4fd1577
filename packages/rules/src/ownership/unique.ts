import type { Relation } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { isUnique } from '../tables/catalog.ts';

/**
 * Whether no two rows should agree on all of `columns`, each given with whether two NULLs in it agree.
 * It rests on the policy's word, so it is for accuracy only.
 */
export function isUniqueOn(relation: Relation, columns: ReadonlyMap<string, boolean>, policy: Policy): boolean {
  let [node, names] = [relation, columns];
  for (;;) {
    const known = names;
    switch (node.kind) {
      case 'table': {
        const { name: table, stored } = node;
        // A unique column may be NULL in many rows.
        return node.columns.some(
          ({ name }, i) => known.get(name) === false && isUnique(policy, table, stored[i] ?? name),
        );
      }
      case 'values':
        return node.rows.length <= 1;
      case 'reduce':
        return node.keys.every((key) => known.has(key));
      case 'set':
        return !node.all && node.columns.every(({ name }) => known.has(name));
      case 'map':
        if (node.limit !== undefined && node.limit <= 1) return true;
        names = new Map(
          node.outputs.flatMap(({ name, value }) =>
            known.has(name) && value.kind === 'column' ? [[value.name, known.get(name) === true]] : [],
          ),
        );
        node = node.input;
        break;
      case 'join':
        if (node.type !== 'semi' && node.type !== 'anti' && node.type !== 'mark') return false;
        node = node.left;
        break;
      case 'window':
      case 'noise':
        node = node.input;
    }
  }
}
