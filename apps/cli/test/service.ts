import { setTimeout as sleep } from 'node:timers/promises';
import { openLedger } from '@hushql/ledger';
import { expect, onTestFinished, test } from 'vitest';
import { start } from './harness.ts';

export const COUNT = 'SELECT count(*) AS n FROM users';

/** Starts the built `hushql serve` on a free port, and waits until it listens. */
export async function serve(argv, options = {}) {
  const { child, ended } = start(['serve', ...argv, '--port', '0'], options);
  const first = await Promise.race([
    new Promise((resolve) => child.stderr.once('data', resolve)),
    ended.then(({ stderr }) => stderr),
  ]);
  expect(first).toContain('"event":"listening"');
  const { url } = JSON.parse(first);
  function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }
  async function post(path, token, body, key = undefined) {
    const headers = {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      ...(key && { 'idempotency-key': key }),
    };
    const response = await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  }
  return { url, stop, post };
}

/** What servers that share a ledger do on every engine. `fresh` gives a place with no ledger. */
export function sharesALedger(fresh, argv) {
  async function withBudget(epsilon) {
    const location = await fresh();
    const ledger = await openLedger(location, { create: true });
    onTestFinished(() => ledger.close());
    await ledger.setBudget('ann', { epsilon, delta: 0 });
    const { token } = await ledger.addToken('ann');
    async function server() {
      const started = await serve([...argv, '--ledger', location, '--requests-per-minute', '100000']);
      onTestFinished(() => started.stop('SIGKILL'));
      return { ...started, ask: (key) => started.post('/v1/tickets', token, { sql: COUNT }, key) };
    }
    const charged = async () => (await ledger.history()).map(({ ticket }) => ticket).sort();
    return { ledger, server, charged };
  }

  test('50 racing requests over two servers spend the budget exactly', async () => {
    const { ledger, server, charged } = await withBudget(18);
    const both = await Promise.all([server(), server()]);
    const retries = await Promise.all(Array.from({ length: 4 }, (_, i) => both[i % 2].ask('one key')));
    expect(new Set(retries.map(({ body }) => body.ticket)).size).toBe(1);

    const replies = await Promise.all(Array.from({ length: 50 }, (_, i) => both[i % 2].ask()));
    expect(replies.map(({ status }) => status).sort()).toEqual([...Array(17).fill(200), ...Array(33).fill(403)]);
    expect(await charged()).toEqual([retries[0], ...replies].flatMap(({ body }) => body.id ?? []).sort());
    await ledger.verify();
  });

  test('kill -9 loses no charge for a ticket that left, and a retry pays for none twice', async () => {
    const { ledger, server, charged } = await withBudget(1e6);
    const given = new Map();
    const keys = [];
    // Where a kill falls among the requests is left to the scheduler.
    for (const delay of [7, 41]) {
      const victim = await server();
      const ask = async () => {
        const key = `key-${keys.length}`;
        keys.push(key);
        given.set(key, (await victim.ask(key)).body.id);
      };
      await ask();
      const clients = Promise.allSettled(
        Array.from({ length: 4 }, async () => {
          for (;;) await ask();
        }),
      );
      await sleep(delay);
      await victim.stop('SIGKILL');
      await clients;
      expect(await charged()).toEqual(expect.arrayContaining([...given.values()]));
    }
    expect(keys.length).toBeGreaterThan(given.size);

    const survivor = await server();
    const retried = new Map();
    for (const key of keys) retried.set(key, (await survivor.ask(key)).body.id);
    expect(Object.fromEntries(retried)).toMatchObject(Object.fromEntries(given));
    expect(await charged()).toEqual([...retried.values()].sort());
    await ledger.verify();
  });
}
