import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { driver } from '@hushql/dialect-postgres/driver';
import { urlOf } from '@hushql/engines';
import { type Duck, quoted } from './duckdb.ts';

/** Copies the rows of DuckDB queries, by table name, into a schema of the test server. One that exists is kept. */
export async function copyToPostgres(duck: Duck, schema: string, tables: Readonly<Record<string, string>>) {
  const admin = await driver.open(urlOf('postgres', 'admin'), { readOnly: false });
  const folder = mkdtempSync(join(tmpdir(), 'hushql-bench-'));
  try {
    if ((await admin.query(`SELECT 1 FROM pg_namespace WHERE nspname = ${quoted(schema)}`)).length > 0) return;
    // The server reads the files itself, as another user.
    chmodSync(folder, 0o755);
    await admin.query('BEGIN');
    await admin.query(`CREATE SCHEMA ${schema}`);
    for (const [name, rows] of Object.entries(tables)) {
      const file = join(folder, `${name}.csv`);
      await duck.rows(`COPY (${rows}) TO ${quoted(file)} (HEADER false)`);
      chmodSync(file, 0o644);
      const described = await duck.rows(`DESCRIBE ${rows}`);
      const columns = described.map(([column, type]) => `${column} ${type === 'DOUBLE' ? 'float8' : type}`);
      await admin.query(`CREATE UNLOGGED TABLE ${schema}.${name} (${columns.join(', ')})`);
      await admin.query(`COPY ${schema}.${name} FROM ${quoted(file)} (FORMAT csv, FREEZE)`);
      await admin.query(`ANALYZE ${schema}.${name}`);
    }
    await admin.query('COMMIT');
  } finally {
    rmSync(folder, { recursive: true });
    await admin.close();
  }
}
