import { inspect } from 'node:util';
import { anyValue, rel } from '@hushql/core';
import { tlsFront, urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { driver } from '../src/driver.ts';

const reader = urlOf('spark', 'reader');
const { password } = new URL(reader);
const db = await driver.open(reader);
afterAll(() => db.close());

/** Holds both executors for longer than a test may take, so that no later query ends unless the server has stopped this one. */
const SLOW = "SELECT id FROM range(0, 72000, 1, 2) WHERE reflect('java.lang.Thread', 'sleep', 10L) = ''";
const ON_EXECUTORS = 'SELECT count(*) FROM range(0, 10, 1, 2)';

async function opened(url, options = {}) {
  const connection = await driver.open(url, options);
  onTestFinished(() => connection.close());
  return connection;
}

async function front(options = {}) {
  const tls = await tlsFront('spark', options);
  onTestFinished(tls.close);
  return tls;
}

it.each([
  'CREATE TABLE driver_written (a int) USING parquet',
  'WITH one AS (SELECT 1) INSERT INTO driver_written SELECT * FROM one',
  'FROM range(1) INSERT INTO driver_written SELECT id',
  'SELECT 1) INSERT INTO driver_written (SELECT 1',
  'SHOW TABLES; DROP TABLE driver_written',
  'SET spark.sql.ansi.enabled = true',
])('opens read-only: %s', async (sql) => {
  const cause = { message: expect.stringContaining('PARSE_SYNTAX_ERROR') };
  await expect(db.query(sql)).rejects.toMatchObject({ code: 'database-failed', cause });
});

it('keeps large integers and decimals whole', async () => {
  const rows = await db.query('SELECT 9223372036854775807, -9007199254740993, 12345678901234567890.123456789012345678');
  expect(rows).toEqual([[2n ** 63n - 1n, -(2n ** 53n) - 1n, '12345678901234567890.123456789012345678']]);
});

it('fetches an answer of several batches, with its NULLs in place', async () => {
  const rows = await db.query('SELECT nullif(id % 7, 0) FROM range(25000)');
  expect(rows.flat()).toEqual(Array.from({ length: 25_000 }, (_, i) => BigInt(i % 7) || null));
});

it('sees the rows that a table has now, on a connection that has read it before', async () => {
  const writer = await opened(urlOf('spark', 'admin'), { readOnly: false });
  const relation = rel.table('driver_changing', [{ name: 'n', type: 'integer', domain: anyValue('integer') }]);
  await writer.query('CREATE TABLE IF NOT EXISTS driver_changing (n bigint) USING parquet');
  for (const n of [1, 2]) {
    await writer.query(`INSERT OVERWRITE driver_changing VALUES (${n})`);
    expect(await db.run(render({ relation, names: ['n'] }, driver.dialect))).toEqual([[n]]);
  }
});

it('cancels in the server at the timeout or on abort, and goes on working', async () => {
  const timed = await opened(reader, { timeoutMs: 2000 });
  await expect(timed.query(SLOW)).rejects.toMatchObject({ code: 'query-timeout' });
  for (const delay of [1, 1500]) {
    const aborted = db.query(SLOW, { signal: AbortSignal.timeout(delay) });
    await expect(aborted).rejects.toMatchObject({ code: 'query-cancelled' });
  }
  expect(await db.query(ON_EXECUTORS)).toEqual([[10n]]);
});

it('sends nothing to a server whose certificate it does not trust', async () => {
  const tls = await front();
  const cause = { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' };
  await expect(driver.open(`${tls.url}?ssl=true`)).rejects.toMatchObject({ code: 'database-unreachable', cause });
  expect(tls.received()).toBe('');
});

it('shows a client certificate, and fails rather than waits once the connection is cut', async () => {
  const tls = await front({ mutual: true });
  const url = `${tls.url}?sslrootcert=${tls.certificate}`;
  await expect(driver.open(url)).rejects.toMatchObject({ code: 'database-unreachable' });
  const secure = await opened(`${url}&sslcert=${tls.certificate}&sslkey=${tls.key}`);
  expect(await secure.query('SELECT 1')).toEqual([[1]]);
  const cut = secure.query('SELECT 2');
  tls.close();
  await expect(cut).rejects.toMatchObject({ code: 'database-failed' });
});

it('calls a missing database or a closed port unreachable, and shows no password', async () => {
  const gone = await tlsFront('spark');
  gone.close();
  for (const url of [`${reader}_missing`, gone.url]) {
    const error = await driver.open(url).catch((caught) => caught);
    expect(error).toMatchObject({ code: 'database-unreachable', fault: 'service' });
    expect(inspect(error, { depth: null })).not.toContain(password);
  }
});
