import { driver as clickhouse } from '@hushql/dialect-clickhouse/driver';
import { driver as mysql } from '@hushql/dialect-mysql/driver';
import { driver as postgres } from '@hushql/dialect-postgres/driver';
import { expect, onTestFinished, test } from 'vitest';
import { urlOf } from '../../../tooling/engines/src/index.ts';
import { hushql, scratch } from './harness.ts';
import { expectConstraints, firstAnswer, runAll, shop } from './owner.ts';

const { write } = scratch();

/** Runs `drop`, then the statements, and `drop` again after the test. */
async function prepare(driver, url, drop, statements) {
  onTestFinished(() => runAll(driver, url, [drop]));
  await runAll(driver, url, [drop, ...statements]);
}

const inOwnDatabase = (url) => url.replace(/\/\w+$/, '/drafting');

test('PostgreSQL', async () => {
  await prepare(postgres, urlOf('postgres', 'admin'), 'DROP SCHEMA IF EXISTS drafting CASCADE', [
    'CREATE SCHEMA drafting',
    "CREATE TYPE drafting.plan AS ENUM ('free', 'it''s')",
    'CREATE DOMAIN drafting.stars AS smallint NOT NULL DEFAULT 1 CHECK (VALUE >= 1 AND VALUE <= 5)',
    ...shop('drafting.', { plan: 'drafting.plan' }),
    'ALTER TABLE drafting.products ADD stars drafting.stars, ADD tags text[], ADD code uuid DEFAULT gen_random_uuid()',
  ]);
  const url = urlOf('postgres', 'reader');
  const tables = await firstAnswer(url, write, ['--schema', 'drafting']);
  expectConstraints(tables);
  expect(tables.products.columns).toMatchObject([
    {},
    { domain: { intervals: [[1, 5]], nullable: false } },
    { name: 'code' },
  ]);

  const columns = { code: 'integer', Stars: 'integer' };
  const wrong = {
    products: { table: 'drafting.products', public: true, columns },
    users: { table: 'drafting.Users', public: true, columns },
  };
  const policy = write('wrong.json', JSON.stringify({ version: 1, tables: wrong }));
  const { stdout } = await hushql(['check', '--policy', policy, '--db', url, '--format', 'json']);
  expect(JSON.parse(stdout).findings.map(({ code }) => code)).toEqual([
    'wrong-type',
    'missing-column',
    'missing-table',
  ]);
});

test('MySQL', async () => {
  await prepare(mysql, urlOf('mysql', 'admin'), 'DROP DATABASE IF EXISTS drafting', [
    'CREATE DATABASE drafting',
    ...shop('drafting.', { plan: "enum('free', 'it''s')" }),
  ]);
  expectConstraints(await firstAnswer(inOwnDatabase(urlOf('mysql', 'reader')), write));
});

test('ClickHouse', async () => {
  const plan = "Enum('free', 'it\\'s'), CONSTRAINT adult CHECK age >= 18 AND age < 100";
  await prepare(clickhouse, urlOf('clickhouse', 'admin'), 'DROP DATABASE IF EXISTS drafting', [
    'CREATE DATABASE drafting',
    ...shop('drafting.', { plan, keys: false, suffix: ' ENGINE = Memory' }),
  ]);
  const { users } = await firstAnswer(inOwnDatabase(urlOf('clickhouse', 'reader')), write);
  expect(users.columns).toMatchObject([
    {},
    { domain: { intervals: [[18, 99]], nullable: false } },
    { values: ['free', "it's"] },
  ]);
});
