import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { driver } from '@hushql/dialect-duckdb/driver';
import { openLedger, policyDigest, readSigningKey, verifyTicket, writeKeyPair } from '@hushql/ledger';
import { parsePolicy } from '@hushql/policy';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../src/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'hushql-server-'));
const policy = parsePolicy(`version: 1
tables:
  users:
    privacy_unit: id
    max_rows_per_unit: 1
    columns:
      id: integer
      age: { type: integer, range: [18, null] }
      joined: { type: date, range: [2024-01-01, 2025-12-31] }
      country: { type: text, values: [DE, FR] }
  gone: { table: secret_name, privacy_unit: id, columns: { id: integer } }
  days: { public: true, columns: { at: timestamp } }
`);
const COUNT = 'SELECT count(*) AS n FROM users';

const ledger = await openLedger(join(folder, 'ledger.db'), { create: true });
await writeKeyPair(folder);
const key = await readSigningKey(join(folder, 'private.jwk'));
const owner = await driver.open('duckdb:', { readOnly: false });
await owner.query('CREATE TABLE users AS SELECT range AS id FROM range(1000)');
await owner.query('CREATE TABLE days AS SELECT TIMESTAMP \'2024-01-02 03:04:05\' AS "at"');

let beforeOpen = async () => {};
const database = { open: () => beforeOpen().then(() => ({ ...owner, close: async () => {} })) };
const [lines, failures] = [[], new Map()];
const server = await startServer({
  policy,
  ledger,
  key,
  database,
  port: 0,
  worker: { url: new URL('worker.mjs', import.meta.url) },
  limits: { bodyBytes: 2000, requestsPerMinute: 30, rewriteSeconds: 600, rewriteMegabytes: 96, maxEpsilon: 5 },
  log: (entry) => lines.push(entry),
  logFailure: (id, error) => failures.set(id, error),
});
afterAll(async () => {
  await server.close();
  await Promise.all([ledger.close(), owner.close()]);
  rmSync(folder, { recursive: true });
});

async function send(path, init = {}) {
  const response = await fetch(server.url + path, { duplex: 'half', ...init });
  return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.json() };
}

let analysts = 0;
async function analyst(epsilon = 3) {
  const name = `analyst-${analysts++}`;
  await ledger.setBudget(name, { epsilon, delta: 1e-5 });
  const { token } = await ledger.addToken(name);
  const own = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const raw = (path, body, headers = {}) => send(path, { method: 'POST', body, headers: { ...own, ...headers } });
  return {
    name,
    token,
    raw,
    get: (path) => send(path, { headers: own }),
    post: (path, body, headers = {}) => raw(path, JSON.stringify(body), headers),
    charges: async () => (await ledger.history({ analyst: name })).length,
  };
}

const problem = (status, code) => ({
  status,
  headers: { 'content-type': 'application/problem+json' },
  body: { status, code },
});

test('a ticket verifies under the published key, runs, and is paid for', async () => {
  const ann = await analyst(1);
  const { body } = await ann.post('/v1/tickets', { sql: COUNT });
  const { keys } = (await send('/.well-known/jwks.json')).body;
  expect(keys).toEqual([key.public]);
  const ticket = await verifyTicket(body.ticket, { keys, policy: policyDigest(policy), dialect: 'duckdb' });
  expect(ticket).toMatchObject({ jti: body.id, sub: ann.name, sql: COUNT, script: { secret: 'bound' } });
  const [[count]] = await owner.run(ticket.script);
  expect(Math.abs(count - 1000)).toBeLessThan(40);
  expect(await ledger.history({ analyst: ann.name })).toMatchObject([{ ticket: body.id, privacy: body.privacy }]);
  expect((await ann.get('/v1/budget')).body).toMatchObject({ budget: { remaining: { epsilon: 0 } }, overall: null });
  expect(await ann.post('/v1/tickets', { sql: COUNT })).toMatchObject(problem(403, 'budget-exhausted'));
  expect(await ann.post('/v1/query', { sql: COUNT })).toMatchObject(problem(403, 'budget-exhausted'));
});

test('explaining, public queries and refusals are free', async () => {
  const ann = await analyst(100);
  expect((await ann.post('/v1/explain', { sql: COUNT })).body.privacy.epsilon).toBe(1);
  expect((await ann.post('/v1/query', { sql: 'SELECT * FROM days' })).body.rows).toEqual([['2024-01-02T03:04:05']]);
  expect(await ann.post('/v1/tickets', { sql: 'SELECT age FROM users' })).toMatchObject(
    problem(422, 'rows-not-aggregated'),
  );
  expect((await ann.post('/v1/tickets', { sql: 'SELECT\n nope FROM users' })).body.span).toEqual({
    line: 2,
    column: 2,
  });
  expect(await ann.post('/v1/query', { sql: COUNT, epsilon: 6 })).toMatchObject(problem(422, 'epsilon-too-large'));
  expect(await ann.charges()).toBe(0);
});

test('the tables are described without where they are kept', async () => {
  const { body } = await (await analyst()).get('/v1/tables');
  expect(body.tables[0].columns.map(({ range, values }) => range ?? values)).toEqual([
    undefined,
    [18, null],
    ['2024-01-01', '2025-12-31'],
    ['DE', 'FR'],
  ]);
  expect(JSON.stringify(body)).not.toContain('secret_name');
});

test.each(['/v1/tickets', '/v1/query'])('retries of %s get one reply for one charge', async (path) => {
  const [ann, bob] = [await analyst(1), await analyst(1)];
  const retry = (who, body = { sql: COUNT }) => who.post(path, body, { 'idempotency-key': 'k' });
  const replies = [
    ...(await Promise.all([retry(ann), retry(ann), retry(ann)])),
    await retry(ann, { epsilon: 1, sql: COUNT }),
  ];
  for (const reply of replies) expect(reply).toMatchObject({ status: 200, body: replies[0].body });
  expect(replies.filter(({ headers }) => headers['idempotent-replayed'])).toHaveLength(3);
  expect(await retry(ann, { sql: COUNT, epsilon: 0.5 })).toMatchObject(problem(422, 'idempotency-key-reused'));
  await retry(bob);
  expect([await ann.charges(), await bob.charges()]).toEqual([1, 1]);
});

test.each(['/v1/tickets', '/v1/query'])('a free reply of %s is not kept, and its key stays unused', async (path) => {
  const ann = await analyst();
  const ask = (sql) => ann.post(path, { sql }, { 'idempotency-key': 'k' });
  for (const sql of ['SELECT * FROM days', 'SELECT * FROM days', COUNT]) {
    const { status, headers } = await ask(sql);
    expect([status, headers['idempotent-replayed']]).toEqual([200, undefined]);
  }
  expect(await ann.charges()).toBe(1);
});

test("an engine's message goes to the operator alone, and the charge stands", async () => {
  const ann = await analyst();
  const ask = () => ann.post('/v1/query', { sql: 'SELECT count(*) FROM gone' }, { 'idempotency-key': 'k' });
  const reply = await ask();
  expect(reply).toMatchObject(problem(503, 'database-failed'));
  expect(JSON.stringify([reply, lines])).not.toContain('secret_name');
  expect(failures.get(reply.body.request).cause.cause.message).toContain('secret_name');
  expect(await ask()).toMatchObject(problem(409, 'answer-unavailable'));
  expect(await ann.charges()).toBe(1);
});

test('a database that cannot be opened costs nothing, and a bug is not quoted', async () => {
  const ann = await analyst();
  beforeOpen = () => driver.open(`duckdb:${folder}/missing.duckdb`);
  const replies = [await ann.post('/v1/query', { sql: COUNT }), await ann.post('/v1/query', { sql: COUNT, clip: 15 })];
  beforeOpen = async () => {};
  expect(replies).toMatchObject([problem(503, 'database-unreachable'), problem(500, 'internal')]);
  expect(JSON.stringify(replies)).not.toMatch(/missing\.duckdb|a detail/);
  expect(await ann.charges()).toBe(0);
});

test('every /v1 route needs a token that is not revoked', async () => {
  const ann = await analyst();
  await ledger.revokeTokens(ann.name);
  expect(await ann.get('/v1/tables')).toMatchObject(problem(401, 'unauthorized'));
  const { paths, components } = (await send('/openapi.json')).body;
  expect(components.schemas.Query).toMatchObject({ required: ['sql'], additionalProperties: false });
  expect(Object.keys(paths)).toHaveLength(7);
  for (const [path, methods] of Object.entries(paths)) {
    const [[method, { security }]] = Object.entries(methods);
    expect([(await send(path, { method })).status, Boolean(security)]).toEqual(
      path.startsWith('/v1') ? [401, true] : [200, false],
    );
  }
});

test('malformed requests get problems', async () => {
  const ann = await analyst();
  for (const extra of [
    { policy: {} },
    { dialect: 'x' },
    { analyst: 'bob' },
    { target: 'unit-preserving' },
    { epsilon: '1' },
    { epsilon: -1 },
  ]) {
    expect(await ann.post('/v1/tickets', { sql: COUNT, ...extra })).toMatchObject(problem(400, 'invalid-request'));
  }
  for (const body of ['', '{', 'null', '[]'])
    expect(await ann.raw('/v1/tickets', body)).toMatchObject(problem(400, 'invalid-request'));
  expect((await ann.post('/v1/tickets', { sql: COUNT }, { 'content-type': 'text/plain' })).body.code).toBe(
    'invalid-request',
  );
  const large = JSON.stringify({ sql: COUNT + ' '.repeat(2000) });
  for (const body of [large, new Blob([large]).stream()])
    expect(await ann.raw('/v1/tickets', body)).toMatchObject(problem(413, 'body-too-large'));
  expect(await ann.get('/v1/tickets')).toMatchObject(problem(405, 'wrong-method'));
  expect(await ann.get(`/v1/${ann.token}`)).toMatchObject(problem(404, 'not-found'));
  expect(await ann.charges()).toBe(0);
});

test("one analyst's rate is limited, and not another's", async () => {
  const ann = await analyst();
  const replies = await Promise.all(Array.from({ length: 60 }, () => ann.get('/v1/tables')));
  const limited = replies.find(({ status }) => status !== 200);
  expect(limited).toMatchObject(problem(429, 'rate-limited'));
  expect(Number(limited.headers['retry-after'])).toBeGreaterThan(0);
  expect((await (await analyst()).get('/v1/tables')).status).toBe(200);
});

test('a rewrite that fills its memory is refused, and the next one works', async () => {
  const ann = await analyst();
  const reply = await ann.post('/v1/tickets', { sql: COUNT, clip: 14 });
  expect(reply).toMatchObject(problem(422, 'query-too-costly'));
  expect(reply.body.detail).toContain('96 MB');
  expect((await ann.post('/v1/tickets', { sql: COUNT })).status).toBe(200);
  expect(await ann.charges()).toBe(1);
});

test('shutdown lets a running query finish', async () => {
  const ann = await analyst();
  let closing = Promise.resolve();
  beforeOpen = async () => {
    closing = server.close();
  };
  expect((await ann.post('/v1/query', { sql: COUNT })).body.rows).toHaveLength(1);
  await closing;
  await expect(send('/health')).rejects.toThrow();
});

test('the log has who was charged what, and no token, SQL, ticket or result', () => {
  expect(lines).toContainEqual(
    expect.objectContaining({ path: '/v1/query', status: 200, analyst: expect.any(String), epsilon: 1 }),
  );
  expect(JSON.stringify(lines)).not.toMatch(/hushql_|SELECT|eyJ|rows"/);
});
