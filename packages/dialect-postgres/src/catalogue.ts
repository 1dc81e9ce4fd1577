import { type Connection, type StoredTable, storedTables } from '@hushql/render';

/** A partition's rows are its parent's, and an extension's tables are not the owner's data. */
const READABLE = `
  readable AS (
    SELECT c.oid, n.nspname, c.relname, pg_table_is_visible(c.oid) AS visible
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition
      AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema' AND has_schema_privilege(n.oid, 'USAGE')
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')),
  columns AS (
    SELECT r.*, a.attnum, a.attname, a.atttypid, a.atttypmod, a.attnotnull
    FROM readable r JOIN pg_attribute a ON a.attrelid = r.oid
    WHERE a.attnum > 0 AND NOT a.attisdropped AND has_column_privilege(r.oid, a.attnum, 'SELECT'))`;

/** Each column with its own type and, where that is a domain, the types beneath it. */
const TYPED = `
  typed AS (
    SELECT oid, attnum, atttypid AS type, atttypmod AS modifier, attnotnull AS required FROM columns
    UNION ALL
    SELECT d.oid, d.attnum, t.typbasetype, t.typtypmod, d.required OR t.typnotnull
    FROM typed d JOIN pg_type t ON t.oid = d.type WHERE t.typtype = 'd')`;

export async function tables(connection: Connection): Promise<StoredTable[]> {
  const query = (select: string) => connection.query(`WITH RECURSIVE ${READABLE}, ${TYPED} ${select}`);
  return storedTables({
    columns: await query(`
      SELECT nspname, relname, visible, attname, coalesce(labels, format_type(type, modifier)), required
      FROM columns JOIN typed USING (oid, attnum) JOIN pg_type t ON t.oid = type AND t.typtype <> 'd'
      LEFT JOIN (
        SELECT enumtypid, 'enum(''' || string_agg(replace(enumlabel, '''', ''''''), ''', ''' ORDER BY enumsortorder) || ''')' AS labels
        FROM pg_enum GROUP BY 1) e ON enumtypid = type
      ORDER BY 1, 2, attnum`),
    checks: await query(`
      SELECT nspname, relname, pg_get_expr(conbin, conrelid)
      FROM readable r JOIN pg_constraint ON conrelid = r.oid WHERE contype = 'c' AND convalidated
      UNION ALL
      SELECT nspname, relname, regexp_replace(pg_get_expr(conbin, 0), '\\mVALUE\\M', quote_ident(attname), 'g')
      FROM columns JOIN typed USING (oid, attnum) JOIN pg_constraint ON contypid = type WHERE contype = 'c' AND convalidated`),
    unique: await query(`
      SELECT nspname, relname, attname FROM columns c JOIN pg_index ON indrelid = c.oid AND indkey[0] = attnum
      WHERE indisunique AND indisvalid AND indnkeyatts = 1 AND indpred IS NULL`),
    references: await query(`
      SELECT r.nspname, r.relname, k.conname, a.attname, n.nspname, c.relname, b.attname
      FROM (SELECT conname, conrelid, confrelid, unnest(conkey) AS own, unnest(confkey) AS theirs
            FROM pg_constraint WHERE contype = 'f' AND conparentid = 0) k
      JOIN readable r ON r.oid = k.conrelid
      JOIN pg_class c ON c.oid = k.confrelid JOIN pg_namespace n ON n.oid = c.relnamespace
      JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = k.own
      JOIN pg_attribute b ON b.attrelid = k.confrelid AND b.attnum = k.theirs
      ORDER BY 1, 2, 3, k.own`),
  });
}
