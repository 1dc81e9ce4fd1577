import { inspect } from 'node:util';
import { tlsFront, urlOf } from '@hushql/engines';
import { expect, it, onTestFinished } from 'vitest';
import { driver } from '../src/driver.ts';

const reader = urlOf('clickhouse', 'reader');
const { password } = new URL(reader);

async function opened(url, options = {}) {
  const db = await driver.open(url, options);
  onTestFinished(() => db.close());
  return db;
}

async function front(options = {}) {
  const tls = await tlsFront('clickhouse', options);
  onTestFinished(tls.close);
  return tls;
}

it.each(['CREATE TABLE driver_written (a Int8) ENGINE = Memory', 'SELECT 1 SETTINGS readonly = 0'])(
  'opens read-only, even as a user who may write: %s',
  async (sql) => {
    const db = await opened(urlOf('clickhouse', 'admin'));
    const cause = { message: expect.stringMatching(/readonly mode/) };
    await expect(db.query(sql)).rejects.toMatchObject({ code: 'database-failed', cause });
  },
);

it('keeps large integers and decimals whole', async () => {
  const db = await opened(reader);
  const digits = ['9223372036854775807', '-9007199254740993', '12345678901234567890.123456789012345678'];
  const sql = `SELECT toInt64(${digits[0]}), toInt64(${digits[1]}), toDecimal128('${digits[2]}', 18)`;
  expect(await db.query(sql)).toEqual([digits]);
});

it('stops at the timeout, gives the server a limit of its own, and goes on working', async () => {
  const db = await opened(reader, { timeoutMs: 2000 });
  const slow = 'SELECT sum(sleepEachRow(0.1)) FROM numbers(600) SETTINGS max_block_size = 1';
  await expect(db.query(slow)).rejects.toMatchObject({ code: 'query-timeout' });
  expect(await db.query("SELECT getSetting('max_execution_time')::Int8")).toEqual([[3]]);
});

it('asks the server to kill the very query that is cancelled', async () => {
  const tls = await front();
  const db = await opened(`${tls.url}?sslrootcert=${tls.certificate}`);
  const controller = new AbortController();
  const running = db.query('SELECT sleep(3)', { signal: controller.signal });
  await expect.poll(tls.received, { timeout: 60_000, interval: 5 }).toContain('sleep(3)');
  const [, id] = [...tls.received().matchAll(/query_id=([\w-]+)/g)].at(-1);
  controller.abort();
  await expect(running).rejects.toMatchObject({ code: 'query-cancelled' });
  expect(tls.received()).toContain(`KILL QUERY WHERE query_id = '${id}'`);
  expect(await db.query('SELECT 1')).toEqual([[1]]);
});

it('sends nothing to a server whose certificate it does not trust', async () => {
  const tls = await front();
  for (const url of [`${tls.url}?secure=true`, tls.url.replace('clickhouse:', 'https:')]) {
    const cause = { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' };
    await expect(driver.open(url)).rejects.toMatchObject({ code: 'database-unreachable', cause });
  }
  expect(tls.received()).toBe('');
});

it('shows a client certificate', async () => {
  const tls = await front({ mutual: true });
  const url = `${tls.url}?sslrootcert=${tls.certificate}`;
  await expect(driver.open(url)).rejects.toMatchObject({ code: 'database-unreachable' });
  const db = await opened(`${url}&sslcert=${tls.certificate}&sslkey=${tls.key}`);
  expect(await db.query('SELECT 1')).toEqual([[1]]);
});

it('calls a wrong password, a missing database or a closed port unreachable, and shows no password', async () => {
  const gone = await tlsFront('clickhouse');
  gone.close();
  for (const url of [reader.replace(password, `${password}x`), `${reader}_missing`, gone.url]) {
    const error = await driver.open(url).catch((caught) => caught);
    expect(error).toMatchObject({ code: 'database-unreachable', fault: 'service' });
    expect(inspect(error, { depth: null })).not.toContain(password);
  }
});
