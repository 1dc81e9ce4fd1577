import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fixture, hushql, scratch, start } from './harness.ts';
import { COUNT, serve, sharesALedger } from './service.ts';

// The servers run from the bundle in dist/, which `pnpm test` builds first.

const { folder, write } = scratch();
const at = (name) => join(folder, name);
const policyPath = writeExample(at('shop'), { users: 200 });
const [policy, ledger] = [
  ['--policy', policyPath],
  ['--ledger', at('ledger.db')],
];
const key = ['--key', at('new/private.jwk')];
const out = async (...argv) => (await hushql(argv)).stdout.trim();
const ids = [await out('keygen', '--out', at('new')), await out('keygen', '--out', at('old'))];
await hushql(['ledger', 'init', ...ledger]);
await hushql(['ledger', 'init', '--ledger', at('runs.db')]);

const more = ['--files', '--publish', at('old/public.jwk'), '--plugin', fixture('stalling-plugin.js')];
const limits = ['--answer-rows', '100', '--rewrite-seconds', '600'];
const server = await serve([...policy, ...ledger, ...key, ...more, ...limits], { cwd: folder });
afterAll(() => server.stop('SIGKILL'));

let analysts = 0;
async function analyst(epsilon = 1e7) {
  const name = `analyst-${analysts++}`;
  await hushql(['budget', 'set', name, '--epsilon', `${epsilon}`, '--delta', '1e-5', ...ledger]);
  const token = await out('token', 'add', name, ...ledger);
  return {
    name,
    token,
    submit: (...argv) => hushql(['submit', '--server', server.url, ...argv], { env: { HUSHQL_TOKEN: token } }),
    charges: async () => JSON.parse(await out('budget', 'show', name, '--format=json', ...ledger)).history.length,
  };
}

const owner = ['--ledger', at('runs.db'), ...policy];
const trust = ['--trust', at('new/public.jwk')];
const execute = (ticket, ...argv) => hushql(['execute', '-', ...owner, ...argv], { stdin: ticket });
const refusal = (code, name) => ({ code, stdout: '', stderr: expect.stringContaining(`error[${name}]`) });

describe('execute', () => {
  test('refuses a ticket that is not right, without using it up, and then runs it once', async () => {
    const { stdout: ticket } = await (await analyst()).submit(COUNT, '--epsilon', '1e6');
    const [header, claims, signature] = ticket.split('.');
    const edited = Buffer.from(claims, 'base64url').toString().replace('"epsilon":1000000', '"epsilon":1');
    const altered = [header, Buffer.from(edited).toString('base64url'), signature].join('.');
    const otherPolicy = write('shop/other.yaml', readFileSync(policyPath, 'utf8').replace('[18, 100]', '[18, 99]'));
    for (const [code, name, text, ...argv] of [
      [2, 'ticket-invalid', altered, ...trust],
      [2, 'ticket-invalid', '', ...trust],
      [2, 'ticket-untrusted', ticket, '--trust', at('old/public.jwk')],
      [2, 'invalid-key', ticket, '--trust', at('new/private.jwk')],
      [2, 'ticket-wrong-policy', ticket, ...trust, '--policy', otherPolicy],
      [2, 'ticket-wrong-dialect', ticket, ...trust, '--dialect', fixture('dialect.js'), '--db', 'mine:'],
      [4, 'ledger-missing', ticket, ...trust, '--ledger', at('typo.db')],
      [4, 'database-unreachable', ticket, ...trust, '--db', `duckdb:${at('missing.duckdb')}`],
    ]) {
      expect(await execute(text, ...argv)).toMatchObject(refusal(code, name));
    }
    expect(JSON.parse((await execute(ticket, ...trust, '--dry-run')).stdout)).toMatchObject({
      sql: COUNT,
      policy: await out('digest', ...policy),
    });
    expect(await execute(ticket, ...trust, '--format=csv')).toMatchObject({ code: 0, stdout: 'n\n200\n' });
    expect(await execute(ticket, ...trust)).toMatchObject(refusal(2, 'ticket-used'));
  });

  test('refuses a ticket after an hour', async () => {
    const { stdout: ticket } = await (await analyst()).submit(COUNT);
    vi.useFakeTimers({ now: Date.now() + 3_601_000, toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    expect(await execute(ticket, ...trust)).toMatchObject(refusal(2, 'ticket-expired'));
  });

  test('lets one of two racing processes run a ticket, under the published keys', async () => {
    const keys = await (await fetch(`${server.url}/.well-known/jwks.json`)).text();
    expect(JSON.parse(keys).keys.map(({ kid }) => kid)).toEqual(ids);
    const reply = write('reply.json', (await (await analyst()).submit(COUNT, '--format=json')).stdout);
    const argv = ['execute', reply, '--trust', write('keys.json', keys), ...owner];
    const runs = await Promise.all([start(argv).ended, start(argv).ended]);
    expect(runs.sort((a, b) => a.code - b.code)).toMatchObject([{ code: 0 }, refusal(2, 'ticket-used')]);
  });
});

describe('submit', () => {
  test("gives the service's refusals with their places and exit codes", async () => {
    const ann = await analyst(0.5);
    const { code, stderr } = await ann.submit("SELECT count(*) -- é\r\nFROM users WHERE '😀' = agee");
    expect([code, stderr]).toEqual([2, expect.stringMatching(/2 \| FROM users WHERE '😀' = agee\n +\| {25}\^{4}\n/)]);
    expect(await ann.submit(COUNT, '--clip', '14')).toMatchObject(refusal(2, 'not-today'));
    expect(await ann.submit(COUNT, '--epsilon', '0')).toMatchObject(refusal(2, 'invalid-request'));
    expect(await ann.submit(COUNT)).toMatchObject(refusal(3, 'budget-exhausted'));
    expect(await ann.submit(COUNT, '--server', 'localhost:80')).toMatchObject(refusal(2, 'invalid-option'));
    expect(await hushql(['submit', COUNT, '--server', server.url])).toMatchObject(refusal(2, 'missing-token'));
    await hushql(['token', 'revoke', ann.name, ...ledger]);
    expect(await ann.submit(COUNT)).toMatchObject(refusal(2, 'unauthorized'));
    expect(await ann.charges()).toBe(0);
  });

  test('prints an answer as `query` does, if it has no more rows than the limit', async () => {
    const ann = await analyst();
    const sql = 'SELECT country, count(*) AS n FROM users GROUP BY 1 ORDER BY n DESC LIMIT 2';
    const { stdout } = await ann.submit(sql, '--answer', '--epsilon', '1e6');
    expect(stdout).toBe((await hushql(['query', sql, ...policy, '--epsilon', '1e6', '--no-margins'])).stdout);
    const pairs = 'SELECT a.id FROM products a, products b';
    expect(JSON.parse((await ann.submit(pairs, '--answer', '--format=json')).stdout).rows).toHaveLength(100);
    expect(await ann.submit(`${pairs}, products c`, '--answer')).toMatchObject(refusal(2, 'answer-too-large'));
  });

  async function listening(onConnection) {
    const proxy = createServer(onConnection);
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void proxy.close());
    return ['--server', `http://127.0.0.1:${proxy.address().port}`];
  }

  test('pays once when the reply is lost on the way', async () => {
    const ann = await analyst();
    let connections = 0;
    const lossy = await listening((client) => {
      const upstream = connect(Number(new URL(server.url).port), '127.0.0.1');
      client.on('error', () => {}).pipe(upstream.on('error', () => {}));
      if (connections++ > 0) upstream.pipe(client);
      else upstream.once('data', () => client.destroy());
    });
    expect(await ann.submit(COUNT, ...lossy)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^eyJ\S+\n$/) });
    expect([connections, await ann.charges()]).toEqual([2, 1]);
  });

  test('names the key to retry with when something else replies, or nothing does', async () => {
    const ann = await analyst();
    const page = 'HTTP/1.1 200 OK\r\ncontent-length: 2\r\nconnection: close\r\n\r\n{}';
    for (const [name, onConnection] of [
      ['server-failed', (client) => client.once('data', () => client.end(page))],
      ['server-unreachable', (client) => client.once('data', () => client.destroy())],
    ]) {
      const outcome = await ann.submit(COUNT, ...(await listening(onConnection)), '--idempotency-key', 'mine');
      expect(outcome).toMatchObject(refusal(4, name));
      expect(outcome.stderr).toContain('--idempotency-key mine');
    }
  });
});

describe('serve', () => {
  test.each([
    [2, 'missing-option', ['--dialect', 'duckdb']],
    [2, 'missing-option', key],
    [2, 'invalid-option', ['--files', '--host', '']],
    [2, 'invalid-option', ['--files', '--workers', '0']],
    [2, 'invalid-key', ['--files', '--key', at('new/public.jwk')]],
    [2, 'unknown-dialect', [...key, '--dialect', 'postgress']],
    [4, 'ledger-missing', ['--files', '--ledger', at('typo.db')]],
    [4, 'database-unreachable', ['--db', `duckdb:${at('missing.duckdb')}`]],
    [4, 'cannot-listen', ['--files', '--port', new URL(server.url).port]],
  ])('exits with %i for %s', async (code, name, argv) => {
    expect(await hushql(['serve', ...policy, ...ledger, '--port', '0', ...argv])).toMatchObject(refusal(code, name));
  });

  test('serves others during a costly rewrite, and lets that finish on SIGTERM', async () => {
    const [ann, bob] = [await analyst(), await analyst()];
    const costly = ann.submit(COUNT, '--clip', '13');
    await vi.waitUntil(() => existsSync(at('stalled')), 60_000);
    expect((await bob.submit(COUNT, '--answer')).code).toBe(0);

    const stopped = server.stop();
    const isDown = () => fetch(`${server.url}/health`).then(() => false, Boolean);
    await vi.waitUntil(isDown, 60_000);
    rmSync(at('stalled'));
    expect(await costly).toMatchObject(refusal(2, 'released'));
    const { code, stdout, stderr } = await stopped;
    const lines = stderr.trimEnd().split('\n');
    expect([code, stdout, lines.map((line) => JSON.parse(line)).at(-1).event]).toEqual([0, '', 'stopped']);
    expect(stderr).not.toMatch(/hushql_|SELECT|eyJ/);
  });

  const tables = [...'abcdefghijkl'];
  const endless = `SELECT sum(${tables.map((name) => `${name}.id`).join(' * ')}) FROM products ${tables.join(', products ')}`;
  test.each([
    ['query-timeout', '--timeout', { sql: endless }],
    ['query-too-costly', '--rewrite-seconds', { sql: COUNT, clip: 13 }],
  ])('gives %s when %s has passed', async (code, limit, query) => {
    const hasty = await serve([...policy, ...ledger, ...more, limit, '0.1'], { cwd: folder });
    onTestFinished(() => hasty.stop('SIGKILL'));
    expect((await hasty.post('/v1/query', (await analyst()).token, query)).body.code).toBe(code);
  });

  let ledgers = 0;
  sharesALedger(() => at(`shared-${ledgers++}.db`), [...policy, ...key, '--dialect', 'postgres']);
});
