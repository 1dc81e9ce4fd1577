import { type ScalarType, type Value, x } from '@hushql/core';
import { type Dialect, type Sql, sql, toText } from '@hushql/render';

/** A table to create. A cell is stored as it is, so it may be NaN, infinite or -0. */
export interface TestTable {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: ScalarType }[];
  readonly rows: readonly (readonly Value[])[];
}

/** How an engine's CREATE TABLE and INSERT differ from the standard ones. */
export interface Storage {
  /** The types of stored columns. By default, those that the dialect casts to. */
  readonly columnTypes?: Readonly<Partial<Record<ScalarType, string>>> | undefined;
  /** What follows the list of columns, such as `USING parquet`. */
  readonly tableOptions?: string | undefined;
  /** SQL for NaN, ±Infinity and -0, or for the nearest that the engine can store. By default, a cast from text. */
  special?(value: number): string;
}

/** The statements that replace a table. */
export function statementsFor({ name, columns, rows }: TestTable, dialect: Dialect, storage: Storage): string[] {
  const table = sql.id(name);
  const create = toText(dialect, ({ types }) => {
    const header = columns.map(
      (c) => sql`${sql.id(c.name)} ${sql.raw(storage.columnTypes?.[c.type] ?? types[c.type])}`,
    );
    return sql`CREATE TABLE ${table} (${sql.join(header)}) ${sql.raw(storage.tableOptions ?? '')}`;
  });
  const insert = () =>
    toText(dialect, ({ types, literal, values }) => {
      function cell(value: Value, type: ScalarType): Sql {
        if (typeof value !== 'number' || (Number.isFinite(value) && !Object.is(value, -0)))
          return literal(x.literal(value, type).value, type) as Sql;
        if (type === 'integer') return literal(value === 0 ? 0 : null, type) as Sql;
        return sql.raw(storage.special?.(value) ?? `CAST('${value === 0 ? '-0' : value}' AS ${types[type]})`);
      }
      const cells = rows.map((row) => columns.map(({ type }, i) => cell(row[i] ?? null, type)));
      const names = columns.map((_, i) => sql.id(`c${i}`));
      return sql`INSERT INTO ${table} ${values(names, cells)}`;
    });
  return [toText(dialect, () => sql`DROP TABLE IF EXISTS ${table}`), create, ...(rows.length > 0 ? [insert()] : [])];
}
