import { inspect } from 'node:util';
import { urlOf } from '@hushql/engines';
import { expect, it, vi } from 'vitest';
import { parseAddress } from '../src/address.ts';
import { driver } from '../src/driver.ts';

vi.mock('@clickhouse/client', () => Promise.reject(new Error('not installed')));

it.each([
  ['clickhouse://localhost', { origin: 'http://localhost:8123', username: 'default', database: undefined }],
  ['clickhouse://ann:p%40ss@localhost/shop?secure=true', { origin: 'https://localhost:8443', password: 'p@ss' }],
  ['clickhouses://localhost:1/shop', { origin: 'https://localhost:1', database: 'shop' }],
  ['https://localhost?user=ann&database=shop', { origin: 'https://localhost', username: 'ann', database: 'shop' }],
])('reads %s', (url, address) => {
  expect(parseAddress(url)).toMatchObject(address);
});

it.each([
  'clickhouse:hunter2',
  'clickhouse://ann:hunter2%@localhost',
  'clickhouse://ann:hunter2@localhost?sslmode=require',
  'clickhouse://ann:hunter2@localhost?secure=yes',
  'clickhouse://ann:hunter2@localhost?sslrootcert=no-such-file',
  'http://ann:hunter2@localhost?secure=true',
  'https://ann:hunter2@localhost?secure=false',
])('refuses %s without repeating the password', async (url) => {
  const error = await driver.open(url).catch((caught) => caught);
  expect(error).toMatchObject({ code: 'invalid-url', fault: 'input' });
  expect(inspect(error)).not.toContain('hunter2');
});

it('gives the install command when its client is missing', async () => {
  const hint = expect.stringContaining('npm install @clickhouse/client');
  await expect(driver.open(urlOf('clickhouse', 'reader'))).rejects.toMatchObject({ code: 'driver-missing', hint });
});
