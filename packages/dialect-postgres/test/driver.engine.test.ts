import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { rel } from '@hushql/core';
import { tlsFront, urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { expect, it, onTestFinished } from 'vitest';
import { driver } from '../src/driver.ts';

it('opens read-only, even as a user who may write', async () => {
  const db = await driver.open(urlOf('postgres', 'admin'));
  const error = await db.query('CREATE TABLE driver_test_read_only (a int)').catch((caught) => caught);
  await db.close();
  expect(error).toMatchObject({ code: 'database-failed', cause: { code: '25006' } });
});

it('cancels in the server at the timeout or on abort, and goes on working', async () => {
  const timed = await driver.open(urlOf('postgres', 'reader'), { timeoutMs: 50 });
  await expect(timed.query('SELECT pg_sleep(1000)')).rejects.toMatchObject({ code: 'query-timeout' });
  await timed.close();
  const db = await driver.open(urlOf('postgres', 'reader'));
  const aborted = db.query('SELECT pg_sleep(1000)', { signal: AbortSignal.timeout(1) });
  await expect(aborted).rejects.toMatchObject({ code: 'query-cancelled' });
  expect(await db.query('SELECT 1')).toEqual([[1]]);
  await db.close();
});

it('calls a database that does not exist unreachable, and does not show the password', async () => {
  const url = new URL(urlOf('postgres', 'reader'));
  url.pathname = '/no_such_database';
  const error = await driver.open(url.href).catch((caught) => caught);
  expect(error).toMatchObject({ code: 'database-unreachable', fault: 'service' });
  expect(`${JSON.stringify(error)} ${error.cause}`).not.toContain(url.password);
});

it('keeps a backslash as text with standard_conforming_strings off', async () => {
  const db = await driver.open(urlOf('postgres', 'reader'));
  await db.query('SET standard_conforming_strings = off');
  const relation = rel.values([{ name: 's', type: 'text' }], [["\\' \\"]]);
  expect(await db.run(render({ relation, names: ['s'] }, driver.dialect))).toEqual([["\\' \\"]]);
  await db.close();
});

it('keeps large integers and decimals whole', async () => {
  const db = await driver.open(urlOf('postgres', 'reader'));
  const numbers = ['9223372036854775807', '12345678901234567890.123456789'];
  expect(await db.query(`SELECT ${numbers}`)).toEqual([numbers]);
  await db.close();
});

it('speaks TLS, verifies the server, and never falls back', async () => {
  const front = await tlsFront('postgres');
  const url = new URL(front.url);
  const target = { host: url.hostname, port: Number(url.port) };
  // A client first asks in the clear whether the server has TLS.
  const server = createServer((client) =>
    client.once('data', () => {
      const secure = connect(target).on('error', () => client.destroy());
      client.on('error', () => secure.destroy()).write('S');
      client.pipe(secure).pipe(client);
    }),
  );
  await once(server.listen(0, target.host), 'listening');
  onTestFinished(() => {
    server.close();
    front.close();
  });
  url.port = String(server.address().port);

  const trusting = `sslmode=verify-full&sslrootcert=${front.certificate}`;
  const db = await driver.open(`${url}?${trusting}`);
  await db.query('SELECT 12345');
  await db.close();
  expect(front.received()).toContain('SELECT 12345');
  for (const refused of [
    `${url}?sslmode=verify-full`,
    `${url.href.replace('127.0.0.1', 'localhost')}?${trusting}`,
    `${urlOf('postgres', 'reader')}?${trusting}`,
  ]) {
    await expect(driver.open(refused)).rejects.toMatchObject({
      code: 'database-unreachable',
      cause: { message: expect.stringMatching(/certificate|support SSL/) },
    });
  }
});
