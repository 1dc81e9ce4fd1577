import { inspect } from 'node:util';
import { urlOf } from '@hushql/engines';
import { expect, it, vi } from 'vitest';
import { parseAddress } from '../src/address.ts';
import { driver } from '../src/driver.ts';

vi.mock('hive-driver', () => Promise.reject(new Error('not installed')));

it.each([
  ['spark://localhost', { host: 'localhost', port: 10000, username: '', database: '', tls: undefined }],
  ['hive2://ann:p%40s;s@[::1]:10001/shop', { host: '::1', port: 10001, password: 'p@s;s', database: 'shop' }],
  ['spark://localhost/shop?ssl=true', { tls: {} }],
  ['jdbc:hive2://localhost:1/shop;user=ann;password=a?b;ssl=true', { username: 'ann', password: 'a?b', tls: {} }],
])('reads %s', (url, address) => {
  expect(parseAddress(url)).toMatchObject(address);
});

it.each([
  'spark:hunter2',
  'jdbc:postgresql://ann:hunter2@localhost/shop',
  'spark://ann:hunter2%@localhost',
  'spark://ann:hunter2@localhost/shop;ssl=true',
  'spark://ann:hunter2@localhost?sslmode=require',
  'spark://ann:hunter2@localhost?ssl=yes',
  'spark://ann:hunter2@localhost?ssl=false&ssl=true',
  'spark://ann:hunter2@localhost?sslrootcert=no-such-file',
  'jdbc:hive2://localhost/shop;password=hunter2;transportMode=http',
])('refuses %s without repeating the password', async (url) => {
  const error = await driver.open(url).catch((caught) => caught);
  expect(error).toMatchObject({ code: 'invalid-url', fault: 'input' });
  expect(inspect(error)).not.toContain('hunter2');
});

it('gives the install command when its client is missing', async () => {
  const hint = expect.stringContaining('npm install hive-driver');
  await expect(driver.open(urlOf('spark', 'reader'))).rejects.toMatchObject({ code: 'driver-missing', hint });
});
