import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { driver } from '../src/driver.ts';
import { db, script, table } from './support.ts';

const dir = mkdtempSync(join(tmpdir(), 'hushql-duckdb-'));
afterAll(() => rmSync(dir, { recursive: true }));

function file(name, content) {
  writeFileSync(join(dir, name), content);
  return join(dir, name);
}

const ENDLESS = 'SELECT sum(hash(a.range + b.range)) FROM range(1000000000) a, range(1000000000) b';

describe('the driver', () => {
  it('opens a database read-only, with no access to files', async () => {
    const url = `duckdb:${join(dir, 'data.db')}`;
    const writer = await driver.open(url, { readOnly: false });
    await writer.query('CREATE TABLE t AS SELECT 1 AS a');
    await writer.close();
    const reader = await driver.open(url);
    expect(await reader.run(script(table('t', { a: 'integer' })))).toEqual([[1]]);
    await expect(reader.query('DELETE FROM t')).rejects.toMatchObject({ code: 'database-failed' });
    await expect(reader.query(`FROM '${file('near.csv', 'a\n1\n')}'`)).rejects.toMatchObject({
      code: 'database-failed',
    });
    await reader.close();
  });

  it('refuses a database that is not there', async () => {
    const opening = driver.open(`duckdb:${join(dir, 'missing.db')}`);
    await expect(opening).rejects.toMatchObject({ code: 'database-unreachable', fault: 'service' });
  });

  it("keeps the engine's text out of the message", async () => {
    const error = await db.query("SELECT 'Ann'::integer").catch((caught) => caught);
    expect(JSON.stringify(error)).not.toContain('Ann');
    expect(error.cause.message).toContain('Ann');
  });

  it('stops a query at the timeout or on abort, and goes on working', async () => {
    const timed = await driver.open('duckdb:', { timeoutMs: 50 });
    await expect(timed.query(ENDLESS)).rejects.toMatchObject({ code: 'query-timeout', fault: 'service' });
    await timed.close();
    await expect(db.query(ENDLESS, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
      code: 'query-cancelled',
    });
    expect(await db.query('SELECT 1')).toEqual([[1]]);
  });
});
