import { type Connection, checksIn, type StoredTable, standard, storedTables } from '@hushql/render';

export async function tables(connection: Connection): Promise<StoredTable[]> {
  const listed = await connection.query(`
    SELECT 'main', name, sql FROM sqlite_schema
    WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY name`);
  const columns: unknown[][] = [];
  for (const [, name] of listed) {
    const table = standard.string(String(name));
    // A view of a table that is gone cannot be described, and must not hide the rest. A column with no type holds any.
    const described = connection.query(`
      SELECT 'main', ${table}, 1, name, iif(upper(type) IN ('', 'ANY'), 'text', type), "notnull"
      FROM pragma_table_xinfo(${table}) WHERE hidden <> 1 ORDER BY cid`);
    columns.push(...(await described.catch(() => [])));
  }
  const own = `(SELECT name FROM sqlite_schema WHERE type = 'table' AND sql NOT LIKE 'CREATE VIRTUAL%')`;
  return storedTables({
    columns,
    checks: listed.flatMap(([schema, name, sql]) => checksIn(String(sql)).map((check) => [schema, name, check])),
    unique: await connection.query(`
      SELECT 'main', t.name, min(c.name) FROM ${own} t, pragma_table_info(t.name) c
      WHERE c.pk > 0 GROUP BY t.name HAVING count(*) = 1
      UNION
      SELECT 'main', t.name, min(c.name) FROM ${own} t, pragma_index_list(t.name) i, pragma_index_info(i.name) c
      WHERE i."unique" AND NOT i.partial GROUP BY t.name, i.name HAVING count(*) = 1`),
    // A foreign key may spell names in another case, and refers to the primary key if it names no column.
    references: await connection.query(`
      SELECT 'main', t.name, k.id, k."from", 'main', r.name, c.name
      FROM ${own} t, pragma_foreign_key_list(t.name) k, ${own} r, pragma_table_info(r.name) c
      WHERE r.name = k."table" COLLATE NOCASE AND coalesce(c.name = k."to" COLLATE NOCASE, c.pk = k.seq + 1)
      ORDER BY t.name, k.id, k.seq`),
  });
}
