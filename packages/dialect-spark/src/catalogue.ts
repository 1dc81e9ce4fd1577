import { type Connection, type StoredTable, storedTables } from '@hushql/render';
import { identifier } from './quoting.ts';

/** The tables of the URL's database. Spark enforces no keys, so only names and types are read. */
export async function tables(connection: Connection): Promise<StoredTable[]> {
  const columns: unknown[][] = [];
  for (const [database, table, isTemporary] of await connection.query('SHOW TABLES')) {
    if (String(isTemporary) === 'true') continue;
    // Unlike DESCRIBE TABLE, this adds no rows about partitions.
    const described = await connection.query(`DESCRIBE QUERY SELECT * FROM ${identifier(String(table))}`);
    columns.push(...described.map(([name, type]) => [database, table, true, name, type, false]));
  }
  return storedTables({ columns });
}
