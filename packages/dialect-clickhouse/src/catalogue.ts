import { type Connection, type StoredTable, storedTables } from '@hushql/render';

/** The tables of the URL's database. ClickHouse has no foreign keys, and its primary keys are not unique. */
export async function tables(connection: Connection): Promise<StoredTable[]> {
  const columns = await connection.query(`
    SELECT database, table, name, type FROM system.columns
    WHERE database = currentDatabase() AND NOT startsWith(table, '.inner') ORDER BY table, position`);
  const definitions = await connection.query(`
    SELECT database, name, formatQuery(create_table_query) FROM system.tables
    WHERE database = currentDatabase() AND create_table_query LIKE '%CONSTRAINT%'`);
  return storedTables({
    columns: columns.map(([database, table, name, stored]) => {
      const type = String(stored).replace(/^LowCardinality\((.*)\)$/s, '$1');
      return [database, table, true, name, type.replace(/^Nullable\((.*)\)$/s, '$1'), !type.startsWith('Nullable(')];
    }),
    checks: definitions.flatMap(([database, table, definition]) =>
      [...String(definition).matchAll(/^ +CONSTRAINT (?:`[^`]*`|\w+) CHECK (.*?),?$/gm)].map(([, check]) => [
        database,
        table,
        check,
      ]),
    ),
    backslashes: true,
  });
}
