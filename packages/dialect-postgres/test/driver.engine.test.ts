import { rel } from '@hushql/core';
import { urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { expect, it } from 'vitest';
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
