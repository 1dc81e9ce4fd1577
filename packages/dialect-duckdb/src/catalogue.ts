import { type Connection, type StoredTable, storedTables } from '@hushql/render';

const HERE = 'database_name = current_database()';
const CONSTRAINTS = `FROM duckdb_constraints() WHERE ${HERE} AND constraint_type`;

export async function tables(connection: Connection): Promise<StoredTable[]> {
  return storedTables({
    columns: await connection.query(`
      SELECT schema_name, table_name, schema_name = current_schema(), column_name, data_type, NOT is_nullable
      FROM duckdb_columns() WHERE ${HERE} AND NOT internal ORDER BY 1, 2, column_index`),
    checks: await connection.query(`SELECT schema_name, table_name, expression ${CONSTRAINTS} = 'CHECK'`),
    unique: await connection.query(`
      SELECT schema_name, table_name, constraint_column_names[1]
      ${CONSTRAINTS} IN ('PRIMARY KEY', 'UNIQUE') AND len(constraint_column_names) = 1`),
    // A foreign key cannot leave its schema.
    references: await connection.query(`
      SELECT schema_name, table_name, constraint_index, unnest(constraint_column_names),
        schema_name, referenced_table, unnest(referenced_column_names)
      ${CONSTRAINTS} = 'FOREIGN KEY'`),
  });
}
