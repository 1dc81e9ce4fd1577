import type { StoredTable } from '@hushql/render';
import type { ColumnOutline, TableOutline } from '../draft/outline.ts';
import { scalarTypeOf } from '../draft/types.ts';
import { limitsOf } from './constraints.ts';
import { isName, uniqueNamer } from './names.ts';

/** The most that a policy takes. */
const MAX_VALUES = 20_000;

/** Outlines of the tables in a database's catalogue. Those that a policy cannot declare are `left`. */
export function outlineTables(stored: readonly StoredTable[]): { tables: TableOutline[]; left: string[] } {
  const usable = stored.filter(
    ({ path, inDefaultSchema, columns }) =>
      path.every(isName) &&
      (inDefaultSchema || !path.some((part) => part.includes('.'))) &&
      columns.some(({ name, type }) => isName(name) && scalarTypeOf(type)),
  );
  const unique = uniqueNamer();
  const names = new Map<string, string>();
  for (const { path, inDefaultSchema } of usable.toSorted(
    (a, b) => Number(b.inDefaultSchema) - Number(a.inDefaultSchema),
  )) {
    const isShared = usable.filter((other) => other.path.at(-1) === path.at(-1)).length > 1;
    names.set(JSON.stringify(path), unique(isShared && !inDefaultSchema ? path.join('_') : (path.at(-1) as string)));
  }

  const tables = usable.map((table) => {
    const name = names.get(JSON.stringify(table.path)) as string;
    const hasNamesake = usable.some((other) => other !== table && other.path.at(-1) === table.path.at(-1));
    const isBare = table.inDefaultSchema && name === table.path.at(-1) && !hasNamesake;
    return {
      name,
      table: isBare ? undefined : table.path.join('.'),
      columns: table.columns.map((column) => outlineColumn(column, table)),
      references: table.references.map(({ from, table, to }) => ({
        from,
        to,
        table: names.get(JSON.stringify(table)) ?? '',
      })),
    };
  });
  return { tables, left: stored.filter((table) => !usable.includes(table)).map(({ path }) => path.join('.')) };
}

function outlineColumn(
  { name, notNull, values, type: stored }: StoredTable['columns'][number],
  table: StoredTable,
): ColumnOutline {
  const type = isName(name) ? scalarTypeOf(stored) : undefined;
  if (type === undefined) return { name, type };
  const limits = values?.length && values.length <= MAX_VALUES ? { values } : limitsOf(name, type, table.checks);
  return { name, type, notNull, unique: table.unique.includes(name), ...limits };
}
