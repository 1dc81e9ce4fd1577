import type { ScalarType } from '@hushql/core';
import type { TableOutline } from './outline.ts';
import type { Route } from './routes.ts';

/**
 * Gives the keys on these routes types that a policy accepts: keys that are compared share one, and none is a double.
 * Text holds any key. A key also loses its range and values, which would make a query see other ids than the stored ones.
 */
export function withKeyTypes(tables: readonly TableOutline[], routes: ReadonlyMap<string, readonly Route[]>) {
  const groups = new Map<string, Set<string>>();
  function join(a: string, b: string): void {
    const group = new Set([...(groups.get(a) ?? [a]), ...(groups.get(b) ?? [b])]);
    for (const member of group) groups.set(member, group);
  }
  for (const [start, list] of routes) {
    for (const { path, column } of list) {
      const visited = [start, ...path.map(({ table }) => table)];
      for (const [i, { from, table, to }] of path.entries()) join(key(visited[i], from), key(table, to));
      join(key(visited.at(-1), column), 'unit');
    }
  }

  const types = new Map(tables.flatMap(({ name, columns }) => columns.map((c) => [key(name, c.name), c.type])));
  function shared(group: ReadonlySet<string>): ScalarType {
    const [only, other] = new Set([...group].flatMap((member) => types.get(member) ?? []));
    return other === undefined && (only === 'integer' || only === 'date' || only === 'timestamp') ? only : 'text';
  }
  return tables.map((table): TableOutline => {
    const columns = table.columns.map((column) => {
      const group = groups.get(key(table.name, column.name));
      return group ? { ...column, type: shared(group), range: undefined, values: undefined } : column;
    });
    return { ...table, columns };
  });
}

function key(table: string | undefined, column: string): string {
  return JSON.stringify([table, column]);
}
