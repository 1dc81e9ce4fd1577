import { readFileSync, writeFileSync } from 'node:fs';
import { parsePolicy } from '@hushql/policy';
import { decodeJwt } from 'jose';
import Database from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { policyDigest, readPublicKeys, readSigningKey, verifyTicket } from '../src/index.ts';
import { cost, fixture, opened, scratch } from './support.ts';

const fresh = scratch();
const read = (name) => readFileSync(fixture(`v1/${name}`), 'utf8');
const claims = decodeJwt(read('ticket.jws').trim());

test('a version 1 ledger opens, and has forgotten nothing', async () => {
  const path = fresh();
  new Database(path).exec(read('ledger.sql'));
  const ledger = await opened(path, {});
  await ledger.verify();
  expect(await ledger.budgets()).toMatchObject([
    { name: '*', order: null, queries: 2, remaining: { epsilon: 7.5 } },
    { name: 'ann', queries: 2, remaining: { epsilon: 0.5 } },
  ]);
  expect(await ledger.authenticate(read('token.txt').trim())).toBe('ann');
  expect(await ledger.recall({ analyst: 'ann', key: 'first', request: claims.sql })).toEqual({ reply: claims.jti });
  await expect(ledger.redeem(claims)).rejects.toMatchObject({ code: 'ticket-used' });
  await expect(ledger.charge(cost('ann', 1))).rejects.toMatchObject({ code: 'budget-exhausted' });
  await ledger.charge(cost('ann', 0.5));
});

test('a version 1 key opens, and its ticket verifies for the same policy', async () => {
  const path = fresh();
  writeFileSync(path, read('private.jwk'), { mode: 0o600 });
  const keys = await readPublicKeys(fixture('v1/public.jwk'));
  expect([(await readSigningKey(path)).public]).toEqual(keys);

  vi.useFakeTimers({ now: claims.iat * 1000, toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const policy = policyDigest(parsePolicy(read('policy.yaml')));
  expect(await verifyTicket(read('ticket.jws'), { keys, policy, dialect: 'postgres' })).toEqual(claims);
});
