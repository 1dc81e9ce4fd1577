import { type Connection, checksIn, type StoredTable, storedTables } from '@hushql/render';

const HERE = 'table_schema = database()';

/** The tables of the URL's database. */
export async function tables(connection: Connection): Promise<StoredTable[]> {
  const columns = await connection.query(`
    SELECT table_schema, table_name, 1, column_name, column_type, is_nullable = 'NO'
    FROM information_schema.columns WHERE ${HERE} ORDER BY table_name, ordinal_position`);
  // MariaDB shows a table's constraints in information_schema only to those who may write to it.
  const checks: unknown[][] = [];
  const listed = await connection.query(`
    SELECT table_schema, table_name FROM information_schema.tables WHERE ${HERE} AND table_type <> 'VIEW'`);
  for (const [schema, table] of listed) {
    // It is refused to a user who may read only some columns.
    const shown = await connection
      .query(`SHOW CREATE TABLE \`${String(table).replaceAll('`', '``')}\``)
      .catch(() => []);
    checks.push(...checksIn(String(shown[0]?.[1] ?? '')).map((check) => [schema, table, check]));
  }
  return storedTables({
    columns,
    checks,
    unique: await connection.query(`
      SELECT table_schema, table_name, min(column_name) FROM information_schema.statistics
      WHERE ${HERE} AND non_unique = 0 GROUP BY table_schema, table_name, index_name HAVING count(*) = 1`),
    references: await connection.query(`
      SELECT table_schema, table_name, constraint_name, column_name,
        referenced_table_schema, referenced_table_name, referenced_column_name
      FROM information_schema.key_column_usage WHERE ${HERE} AND referenced_table_name IS NOT NULL
      ORDER BY table_name, constraint_name, ordinal_position`),
    backslashes: true,
  });
}
