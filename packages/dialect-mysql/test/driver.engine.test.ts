import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { TLSSocket } from 'node:tls';
import { anyValue, ref, rel } from '@hushql/core';
import { tlsFront, urlOf } from '@hushql/engines';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { driver } from '../src/driver.ts';
import { script } from './engine.ts';

const admin = await driver.open(urlOf('mysql', 'admin'), { readOnly: false });
const reader = await driver.open(urlOf('mysql', 'reader'));
afterAll(() => Promise.all([admin.close(), reader.close()]));

const column = (name, type) => ({ name, type, domain: anyValue(type) });

test('opens read-only, even as a user who may write', async () => {
  const db = await driver.open(urlOf('mysql', 'admin'));
  const error = await db.query('CREATE TABLE driver_test_read_only (a int)').catch((caught) => caught);
  await db.close();
  expect(error).toMatchObject({ code: 'database-failed', cause: { sqlState: '25006' } });
});

test('cancels in the server at the timeout or on abort, and goes on working', async () => {
  const timed = await driver.open(urlOf('mysql', 'reader'), { timeoutMs: 50 });
  await expect(timed.query('SELECT sleep(1000)')).rejects.toMatchObject({ code: 'query-timeout' });
  await timed.close();
  await expect(reader.query('SELECT sleep(1000)', { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    code: 'query-cancelled',
  });
  expect(await reader.query('SELECT 1')).toEqual([[1]]);
});

test('calls a database that does not exist unreachable, and does not show the password', async () => {
  const url = new URL(urlOf('mysql', 'reader'));
  url.pathname = '/no_such_database';
  const error = await driver.open(url.href).catch((caught) => caught);
  expect(error).toMatchObject({ code: 'database-unreachable', fault: 'service' });
  expect(`${JSON.stringify(error)} ${error.cause}`).not.toContain(url.password);
});

test('keeps large integers and decimals whole', async () => {
  const numbers = ['18446744073709551615', '12345678901234567890.123456789'];
  expect(await reader.query(`SELECT ${numbers}`)).toEqual([numbers]);
});

test('keeps text as it is in any sql_mode, and leaves no secret in the session', async () => {
  await reader.query("SET sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES' /*M! ',EMPTY_STRING_IS_NULL' */");
  const texts = rel.values([column('s', 'text')], [[''], ["\\' ? \\"]]);
  const rows = await reader.run(script(rel.noise(texts, 0, ['s'], ['u'])));
  expect(rows.map(([text]) => text)).toEqual(['', "\\' ? \\"]);
  expect(await reader.query('SELECT @hushql_secret')).toEqual([[null]]);
});

test.each([
  ['varchar(30)', 'integer', "'12', '12.0', 'NA', '', '99999999999999999999'", [12, 12, null, null, null]],
  ['bigint unsigned', 'integer', '9223372036854775807, 18446744073709551615', ['9223372036854775807', null]],
  ['double', 'integer', '3, 1e300', [3, null]],
  ['decimal(10, 2)', 'float', '1.5', [1.5]],
  ['text', 'float', "'.5', '1x', '1e999'", [0.5, null, null]],
  ['bit(1)', 'boolean', '1, 0', [true, false]],
  ['tinyint(1)', 'boolean', '1, 0, 2', [true, false, null]],
  ['date', 'date', "'2024-02-29', '0000-00-00', '2023-02-30'", ['2024-02-29', null, null]],
  ['datetime(3)', 'date', "'2024-01-02 03:04:05.6'", ['2024-01-02']],
  ['date', 'timestamp', "'2024-01-02'", ['2024-01-02 00:00:00']],
  ['varchar(9) CHARACTER SET latin1', 'text', "'é'", ['é']],
  ["enum('b', 'a')", 'text', "'b'", ['b']],
  ['mediumtext', 'text', "repeat('a',65537)", [null]],
  ['mediumtext', 'integer', "concat(space(1e6),'7',space(1e6)), concat('7',space(1e6),'x')", [7, null]],
  ['json', 'text', "'[1]'", ['[1]']],
  ['year', 'integer', '2024', [2024]],
  ['float', 'float', '1.5', [1.5]],
])('reads a %s as %s with no warning', async (stored, type, cells, expected) => {
  await admin.query("SET sql_mode = 'ALLOW_INVALID_DATES'");
  await admin.query('DROP TABLE IF EXISTS driver_test_read');
  await admin.query(`CREATE TABLE driver_test_read (i serial, v ${stored})`);
  await admin.query(`INSERT INTO driver_test_read (v) VALUES ${cells.split(', ').map((cell) => `(${cell})`)}`);
  const table = rel.table('driver_test_read', [column('i', 'integer'), column('v', type)]);
  const rows = await reader.run(script(rel.map(table, { i: ref(table, 'i'), v: ref(table, 'v') })));
  expect(rows.map((row) => row[1])).toEqual(expected);
  expect(await reader.query('SELECT @@warning_count')).toEqual([[0]]);
});

/** The test server offers no TLS, so this adds it. It takes one packet of the login, which shifts the numbers of the rest. */
async function secured() {
  const front = await tlsFront('mysql');
  const identity = { isServer: true, cert: readFileSync(front.certificate), key: readFileSync(front.key) };
  const url = new URL(urlOf('mysql', 'reader'));
  const target = { host: url.hostname, port: Number(url.port) };
  const [SEQUENCE, TLS_FLAG, REQUEST_LENGTH, MORE_DATA] = [3, 0x08, 36, 1];

  async function take(socket, length) {
    for (;;) {
      const bytes = socket.read(length);
      if (bytes) return bytes;
      await once(socket, 'readable');
    }
  }

  async function relay(plain) {
    const upstream = connect(target);
    plain.on('close', () => upstream.destroy());
    const [greeting] = await once(upstream, 'data');
    greeting[greeting.indexOf(0, 5) + 15] |= TLS_FLAG;
    plain.write(greeting);
    await take(plain, REQUEST_LENGTH);
    const client = new TLSSocket(plain, identity).on('error', () => plain.destroy());
    const [login] = await once(client, 'data');
    login[SEQUENCE]--;
    login[5] &= ~TLS_FLAG;
    upstream.write(login);
    // MySQL sends a packet of its own before the OK.
    for (let isDone = false; !isDone; ) {
      const header = await take(upstream, 4);
      const body = await take(upstream, header.readUIntLE(0, 3));
      header[SEQUENCE]++;
      client.write(Buffer.concat([header, body]));
      isDone = body[0] !== MORE_DATA;
    }
    client.pipe(upstream).pipe(client);
  }
  const server = createServer((plain) => relay(plain.on('error', () => plain.destroy())).catch(() => plain.destroy()));
  await once(server.listen(0, target.host), 'listening');
  onTestFinished(() => {
    server.close();
    front.close();
  });
  url.port = String(server.address().port);
  return { url: url.href, ca: front.certificate };
}

test('speaks TLS, verifies as far as it is asked to, and never falls back', async () => {
  const { url, ca } = await secured();
  for (const options of ['ssl-mode=REQUIRED', `ssl-ca=${ca}`, `ssl-mode=VERIFY_IDENTITY&ssl-ca=${ca}`]) {
    const db = await driver.open(`${url}?${options}`);
    expect(await db.query('SELECT 1')).toEqual([[1]]);
    await db.close();
  }
  for (const refused of [
    `${url}?ssl-mode=VERIFY_CA`,
    `${url.replace('127.0.0.1', 'localhost')}?ssl-mode=VERIFY_IDENTITY&ssl-ca=${ca}`,
    `${urlOf('mysql', 'reader')}?ssl-mode=REQUIRED`,
  ]) {
    await expect(driver.open(refused)).rejects.toMatchObject({
      code: 'database-unreachable',
      cause: { message: expect.stringMatching(/certificate|secure connection/) },
    });
  }
});
