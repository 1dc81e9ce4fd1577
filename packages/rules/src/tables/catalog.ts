import { bug, type Catalog, type Table, withNull } from '@hushql/core';
import type { Policy, PolicyTable } from '@hushql/policy';

/** The tables as an analyst sees them. */
export function catalogOf(policy: Policy): Catalog {
  return policy.tables.map((table) => ({
    name: table.name,
    columns: table.columns.map(({ name, type, domain, values }) => {
      // A row with no unit is left out, so the column that leads to the unit is never NULL.
      const leadsToUnit = name === unitColumn(table) && values === undefined;
      return { name, type, domain: leadsToUnit ? withNull(domain, false) : domain };
    }),
  }));
}

/** The table's own column that holds the unit's id, or starts the path to it. */
export function unitColumn({ unit }: PolicyTable): string | undefined {
  return unit?.kind === 'column' ? (unit.path[0]?.from ?? unit.column) : undefined;
}

export function declared(policy: Policy, table: Table | string): PolicyTable {
  const name = typeof table === 'string' ? table : table.name;
  const found = policy.tables.find((each) => each.name === name);
  if (!found) throw bug(`the policy has no table \`${name}\``);
  return found;
}

/** Whether some path refers to the column, which makes it unique. */
export function isReferred(policy: Policy, table: string, column: string): boolean {
  return policy.tables.some(
    ({ unit }) => unit?.kind === 'column' && unit.path.some((step) => step.table === table && step.to === column),
  );
}

/** Whether the policy says that no two rows share a value of the column. */
export function isUnique(policy: Policy, table: string, column: string): boolean {
  const { columns } = declared(policy, table);
  return columns.some(({ name, unique }) => name === column && unique) || isReferred(policy, table, column);
}
