import { urlOf } from '@hushql/engines';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openLedger } from '../src/index.ts';
import { behavesAsALedger } from './behaviour.ts';
import { cost, opened } from './support.ts';

const admin = urlOf('postgres', 'admin');
const schemas = [];

async function raw(connectionString, sql) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return client
    .query(sql)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** The server's defaults are made as unhelpful as they can be. */
async function fresh() {
  const schema = `ledger_${process.pid}_${schemas.length}`;
  schemas.push(schema);
  await raw(admin, `create schema ${schema}`);
  const options = `-c search_path=${schema} -c default_transaction_isolation=repeatable\\ read -c synchronous_commit=off`;
  return `${admin}?application_name=${schema}&options=${encodeURIComponent(options)}`;
}
afterAll(() => raw(admin, `drop schema ${schemas.join(', ')} cascade`));

behavesAsALedger(fresh, raw);

async function used(options = {}) {
  const url = await fresh();
  const ledger = await opened(url, { create: true, ...options });
  await ledger.setBudget('ann', { epsilon: 10, delta: 0 });
  return { url, ledger };
}

test('a lock refuses charges until it ends', async () => {
  const { url, ledger } = await used({ waitMs: 500 });
  const other = new pg.Client({ connectionString: url });
  await other.connect();
  onTestFinished(() => other.end());
  await other.query('begin; lock table hushql_budgets');
  await expect(ledger.charge(cost('ann', 1))).rejects.toMatchObject({ code: 'ledger-locked' });
  await other.query('rollback');
  await ledger.charge(cost('ann', 1));
  expect(await ledger.history()).toHaveLength(1);
});

test('a read-only server refuses charges', async () => {
  const { url } = await used();
  const ledger = await opened(`${url}${encodeURIComponent(' -c default_transaction_read_only=on')}`, {});
  await expect(ledger.charge(cost('ann', 1))).rejects.toMatchObject({ code: 'ledger-full' });
});

test('charges go on after its connections are lost', async () => {
  const { ledger } = await used();
  await raw(
    admin,
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = '${schemas.at(-1)}'`,
  );
  await ledger.charge(cost('ann', 1));
  expect(await ledger.history()).toHaveLength(1);
});

test('an error does not show the password', async () => {
  const url = new URL(admin);
  url.pathname = '/no_such_database';
  const error = await openLedger(url.href).catch((thrown) => thrown);
  expect(error.code).toBe('ledger-unreachable');
  expect(JSON.stringify(error)).not.toContain(url.password);
});
