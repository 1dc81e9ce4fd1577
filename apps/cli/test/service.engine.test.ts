import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pythonWith, urlOf } from '@hushql/engines';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { hushql, scratch, start } from './harness.ts';
import { COUNT, serve, sharesALedger } from './service.ts';

const { folder, write } = scratch();
const [adminUrl, readerUrl] = [urlOf('postgres', 'admin'), urlOf('postgres', 'reader')];
const admin = new pg.Client({ connectionString: adminUrl });
await admin.connect();

const schemas = [];
async function freshSchema() {
  const schema = `service_${process.pid}_${schemas.length}`;
  schemas.push(schema);
  await admin.query(`CREATE SCHEMA ${schema}`);
  return schema;
}
const freshLedger = async () => `${adminUrl}?options=${encodeURIComponent(`-c search_path=${await freshSchema()}`)}`;
afterAll(() => admin.query(`DROP SCHEMA ${schemas.join(', ')} CASCADE`).finally(() => admin.end()));

const shop = await freshSchema();
await admin.query(`
  CREATE TABLE ${shop}.users AS
    SELECT id, CASE WHEN id <= 600 THEN 'DE' ELSE 'FR' END AS country, 'Ann has gout' AS note FROM generate_series(1, 1000) id;
  CREATE VIEW ${shop}.faulty AS SELECT note::integer AS id FROM ${shop}.users`);
const policy = write(
  'policy.yaml',
  `version: 1
tables:
  users:
    table: ${shop}.users
    privacy_unit: id
    max_rows_per_unit: 1
    columns: { id: integer, country: { type: text, values: [DE, FR], nullable: false } }
  faulty: { table: ${shop}.faulty, privacy_unit: id, columns: { id: integer } }
`,
);
const BY_COUNTRY = 'SELECT country, count(*) AS n FROM users GROUP BY country ORDER BY country';

/** A folder with a copy of the policy, and a way to run the built command line there. */
function party(name) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  copyFileSync(policy, join(cwd, 'policy.yaml'));
  const run = (argv, env = {}) => start(argv, { cwd, env: { ...process.env, ...env } }).ended;
  return { cwd, run, at: (file) => join(cwd, file) };
}

/** Laplace noise at ε = 1 passes 30 once in 10¹³ draws. */
function expectCounts(rows) {
  expect(rows.map(([country]) => country)).toEqual(['DE', 'FR']);
  expect(Math.max(Math.abs(rows[0][1] - 600), Math.abs(rows[1][1] - 400))).toBeLessThan(30);
}

test('the rewriter, the analyst and the owner each do their part in a process of their own', async () => {
  const [rewriter, analyst, owner] = [party('rewriter'), party('analyst'), party('owner')];
  const ledger = ['--ledger', await freshLedger()];
  await rewriter.run(['keygen', '--out', 'keys']);
  await rewriter.run(['budget', 'set', 'ann', '--epsilon', '2', '--delta', '1e-5', ...ledger]);
  const HUSHQL_TOKEN = (await rewriter.run(['token', 'add', 'ann', ...ledger])).stdout;
  const argv = ['--policy', 'policy.yaml', ...ledger, '--key', 'keys/private.jwk', '--dialect', 'postgres'];
  const service = await serve(argv, { cwd: rewriter.cwd });
  onTestFinished(() => service.stop('SIGKILL'));
  copyFileSync(rewriter.at('keys/public.jwk'), owner.at('public.jwk'));

  const submit = () => analyst.run(['submit', BY_COUNTRY, '--server', service.url], { HUSHQL_TOKEN });
  writeFileSync(owner.at('ticket.jws'), (await submit()).stdout);
  await owner.run(['ledger', 'init', '--ledger', 'runs.db']);
  const own = ['--trust', 'public.jwk', '--policy', 'policy.yaml', '--ledger', 'runs.db', '--db', readerUrl];
  const execute = () => owner.run(['execute', 'ticket.jws', ...own, '--format', 'json']);
  const [ran, again] = (await Promise.all([execute(), execute()])).sort((a, b) => a.code - b.code);
  expect([ran.code, again.code, JSON.parse(again.stderr).error.code]).toEqual([0, 2, 'ticket-used']);
  expect(JSON.parse(ran.stdout)).toMatchObject({ columns: ['country', 'n'], privacy: { epsilon: 1 } });
  expectCounts(JSON.parse(ran.stdout).rows);

  // The second ticket goes to the program that the manual gives an owner without hushql.
  const manual = readFileSync(new URL('../../../docs/service.md', import.meta.url), 'utf8');
  writeFileSync(owner.at('run_ticket.py'), /```python\n(.*?)```/s.exec(manual)[1]);
  const python = pythonWith('tickets-1', ['pyjwt[crypto]~=2.10', 'psycopg[binary]~=3.2']);
  const [input, digest] = [(await submit()).stdout, (await hushql(['digest', '--policy', policy])).stdout.trim()];
  const inPython = (expected) =>
    spawnSync(python, ['run_ticket.py', expected, readerUrl], { cwd: owner.cwd, input, encoding: 'utf8' });
  expect(inPython('sha256:other').stderr).toContain('another policy');
  expectCounts(JSON.parse(inPython(digest).stdout));
  expect(inPython(digest)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('UNIQUE') });

  expect(await submit()).toMatchObject({ code: 3, stdout: '' });
  expect((await service.stop()).code).toBe(0);
});

test("a service with the database answers itself, and keeps the engine's message for its log", async () => {
  const ledger = ['--ledger', join(folder, 'own.db')];
  await hushql(['budget', 'set', 'ann', '--epsilon', '3', '--delta', '1e-5', ...ledger]);
  const token = (await hushql(['token', 'add', 'ann', ...ledger])).stdout.trim();
  const service = await serve(['--policy', policy, ...ledger, '--db', readerUrl, '--log', join(folder, 'own.log')]);
  onTestFinished(() => service.stop('SIGKILL'));

  expectCounts((await service.post('/v1/query', token, { sql: BY_COUNTRY })).body.rows);
  expect((await service.post('/v1/tickets', token, { sql: COUNT })).status).toBe(404);
  const failure = await service.post('/v1/query', token, { sql: 'SELECT count(*) FROM faulty' });
  expect(failure).toMatchObject({ status: 503, body: { code: 'database-failed' } });
  expect(JSON.stringify([failure, await service.stop()])).not.toContain('gout');
  expect(readFileSync(join(folder, 'own.log'), 'utf8')).toMatch(new RegExp(`${failure.body.request}.*gout`, 's'));
});

await hushql(['keygen', '--out', folder]);
sharesALedger(freshLedger, ['--policy', policy, '--key', join(folder, 'private.jwk'), '--dialect', 'postgres']);
