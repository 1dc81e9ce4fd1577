import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createRateLimit } from '../src/rate.ts';
import { createTurns } from '../src/turns.ts';

const never = new AbortController().signal;

test("one analyst's backlog goes behind the others", async () => {
  const [turns, order] = [createTurns(1, never), []];
  await Promise.all(
    [...'aaabbc'].map((analyst) => turns(analyst, never, () => tick().then(() => order.push(analyst)))),
  );
  expect(order.join('')).toBe('abcaba');
});

test('an analyst holds one slot, and has a bounded backlog', async () => {
  const turns = createTurns(2, never);
  for (let i = 0; i < 65; i++) void turns('ann', never, () => new Promise(() => {}));
  await expect(turns('ann', never, async () => 1)).rejects.toMatchObject({ status: 429 });
  expect(await turns('bob', never, async () => 1)).toBe(1);
});

test('waiting work is dropped when its client leaves or the server stops', async () => {
  const [client, server] = [new AbortController(), new AbortController()];
  const turns = createTurns(1, server.signal);
  const all = Promise.allSettled([never, client.signal, never].map((signal) => turns('ann', signal, tick)));
  client.abort();
  server.abort();
  expect((await all).map(({ reason }) => reason?.code)).toEqual([undefined, 'abandoned', 'shutting-down']);
});

test('the rate limit refills up to a minute of requests', () => {
  const limit = createRateLimit(2);
  expect([0, 0, 0, 29_000, 30_001, 1e9, 1e9, 1e9].map((now) => limit('ann', now) > 0)).toEqual([
    false,
    false,
    true,
    true,
    false,
    false,
    false,
    true,
  ]);
  expect([limit('ann', 1e9), limit('bob', 1e9)]).toEqual([30, 0]);
});
