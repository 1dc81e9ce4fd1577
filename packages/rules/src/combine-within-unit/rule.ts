import { agg, type Relation, rel, type SetNode } from '@hushql/core';
import type { TableSource } from '@hushql/policy';
import { type Ownership, ownershipOf, type Rule, UNIT } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { aligned, sharedKeys } from '../ownership/combined.ts';
import { determinesUnit, UNIT_FAMILY } from '../ownership/keys.ts';

import { declared } from '../tables/catalog.ts';

const EACH_ROW = {
  code: 'union-under-each-row',
  message: 'rows that are protected one by one can only be appended to the rows of another such table',
  hint: 'use CASE or OR in one SELECT in place of the UNION, or aggregate each side first',
};

/**
 * Runs a set operation on two private inputs. The unit is compared as one more column, so rows of different units
 * never merge or cancel. That keeps the meaning for UNION ALL, and wherever a shared key tells the units apart anyway.
 */
export const combineWithinUnit: Rule = {
  name: 'combine-within-unit',
  offers(node, context) {
    if (node.kind !== 'set') return [];
    const [leftRows, rightRows] = [node.left, node.right].map((side) => context.plan(side, 'unit-preserving'));
    if (!leftRows || !rightRows) return [];
    const [left, right] = [ownershipOf(leftRows), ownershipOf(rightRows)];
    const ownership = combined(node, left, right);
    const appends = node.operator === 'union' && node.all;
    if (!appends && !node.columns.some(({ name }) => determinesUnit(node, ownership, name))) return [];
    return [
      {
        needs: [node.left, node.right].map((relation) => ({ relation, property: 'unit-preserving' })),
        gives: 'unit-preserving',
        prepare() {
          const both = (inputs: readonly Relation[], extra: readonly string[]) =>
            rel.withInputs(node, [
              aligned(node, node.left, nth(inputs, 0), extra),
              aligned(node, node.right, nth(inputs, 1), extra),
            ]);
          if (!left.eachRow && !right.eachRow) return { ownership, apply: (inputs) => both(inputs, [UNIT]) };
          // A row read on both sides would count as two units, also under two names in the policy.
          const sources = ({ tables }: Ownership) =>
            tables.flatMap((table) => namesOf(declared(context.policy, table).source));
          const apart =
            left.eachRow?.single &&
            right.eachRow?.single &&
            !sources(left).some((source) => sources(right).includes(source));
          if (!apart || !appends) return EACH_ROW;
          return {
            ownership: { ...ownership, rowsPerUnit: 1, eachRow: { single: true } },
            apply: (inputs) =>
              rel.window(both(inputs, []), { [UNIT]: agg.over(agg.rowNumber(), {}) }, { label: 'numbered' }),
          };
        },
      },
    ];
  },
};

/** Either name can be the one that is read, since a policy with files also serves a database. */
function namesOf({ table, file }: TableSource): string[] {
  const path = file?.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
  return [`table ${table.at(-1)}`, ...(path ? [`file ${path.join('/')}`] : [])].map((name) => name.toLowerCase());
}

function combined(node: SetNode, left: Ownership, right: Ownership): Ownership {
  const keys = sharedKeys(node, left, right);
  const constant = new Set(
    [...keys].filter(([, key]) => key.family === UNIT_FAMILY && !key.padded).map(([name]) => name),
  );
  const rows = {
    union: left.rowsPerUnit + right.rowsPerUnit,
    intersect: Math.min(left.rowsPerUnit, right.rowsPerUnit),
    except: left.rowsPerUnit,
  };
  const onlyIds = !node.all && constant.size === node.columns.length;
  return {
    tables: [...new Set([...left.tables, ...right.tables])],
    rowsPerUnit: onlyIds ? 1 : rows[node.operator],
    keys,
    constant,
  };
}
