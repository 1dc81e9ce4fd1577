import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { driver, openFiles } from '../src/driver.ts';
import { db, header, script, table } from './support.ts';

const dir = mkdtempSync(join(tmpdir(), 'hushql-duckdb-'));
afterAll(() => rmSync(dir, { recursive: true }));

function file(name, content) {
  writeFileSync(join(dir, name), content);
  return join(dir, name);
}

async function read(source, types) {
  const connection = await openFiles([{ path: ['t'], columns: header(types), ...source }]);
  return connection.run(script(table('t', types))).finally(() => connection.close());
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

describe('openFiles', () => {
  it('reads what it can of each cell, and NULL for the rest', async () => {
    const csv =
      '\ufeffid,"Money, ""spent""",Day\r\n1,1e+05,2024-02-29\r\n2,12.0,2023-02-29\r\n3,NA,\r\n4\r\n5,7,x,extra\r\n';
    expect(
      await read({ file: file("it's [1].csv", csv) }, { id: 'integer', 'Money, "spent"': 'integer', day: 'date' }),
    ).toEqual([
      [1, 100000, '2024-02-29'],
      [2, 12, null],
      [3, null, null],
      [4, null, null],
      [5, 7, null],
    ]);
  });

  it('does not fail on a row with bad bytes or a stray quote', async () => {
    const csv = Buffer.from('id,s\n1,a\n2,\xff\n3,b"c\n4,"x\ny"\n', 'latin1');
    const rows = await read({ file: file('bytes.csv', csv) }, { id: 'integer', s: 'text' });
    expect(rows).toEqual(
      expect.arrayContaining([
        [1, 'a'],
        [3, 'b"c'],
        [4, 'x\ny'],
      ]),
    );
  });

  it('reads a file with no rows', async () => {
    expect(await read({ file: file('empty.csv', 'id\n') }, { id: 'integer' })).toEqual([]);
  });

  it('reads Parquet, and a reader of its own', async () => {
    const parquet = join(dir, 'data.parquet');
    await db.query(`COPY (SELECT 9007199254740993 AS id) TO '${parquet}'`);
    expect(await read({ file: parquet }, { id: 'integer' })).toEqual([['9007199254740993']]);
    const semicolons = file('semi.csv', 'a;id\n1;2\n');
    const reader = `SELECT * FROM read_csv('${semicolons}', delim = ';', all_varchar = true)`;
    expect(await read({ reader, files: [semicolons] }, { id: 'integer' })).toEqual([[2]]);
    await expect(read({ reader, files: [] }, { id: 'integer' })).rejects.toMatchObject({ code: 'invalid-file' });
  });

  it('reads no other file', async () => {
    const connection = await openFiles([
      { path: ['s', 't'], file: file('a*.csv', 'id\n1\n'), columns: header({ id: 'integer' }) },
    ]);
    const other = file('ab.csv', 'id\n2\n');
    expect(await connection.query('FROM s.t')).toEqual([['1']]);
    await expect(connection.query(`FROM '${other}'`)).rejects.toMatchObject({ code: 'database-failed' });
    await connection.close();
  });

  it('calls a missing file or column an input error', async () => {
    await expect(read({ file: join(dir, 'no.csv') }, {})).rejects.toMatchObject({
      code: 'file-not-found',
      fault: 'input',
    });
    const missing = read({ file: file('narrow.csv', 'id\n1\n') }, { age: 'integer' });
    await expect(missing).rejects.toMatchObject({ code: 'missing-column', fault: 'input' });
  });
});
