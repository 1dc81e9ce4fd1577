import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePolicy } from '@hushql/policy';
import { decodeJwt, decodeProtectedHeader, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { policyDigest, readPublicKeys, readSigningKey, signTicket, verifyTicket, writeKeyPair } from '../src/index.ts';
import { fixture, laplace, scratch } from './support.ts';

const fresh = scratch();
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

async function pair() {
  const folder = fresh();
  await writeKeyPair(folder);
  const [secret, open] = [join(folder, 'private.jwk'), join(folder, 'public.jwk')];
  return { folder, secret, open, key: await readSigningKey(secret), keys: await readPublicKeys(open) };
}

const script = { statements: ['SELECT 1'], columns: [{ name: 'n', type: 'integer' }], secret: 'bound', notices: [] };
const rewritten = { script, tables: [['users']], margins: [], provenance: 'private', privacy: laplace(1), notices: [] };
const target = { policy: 'sha256:00', dialect: 'postgres' };
const request = { ...target, analyst: 'ann', sql: 'SELECT count(*) FROM users', rewritten, lifetimeSeconds: 60 };

describe('a ticket', async () => {
  const [{ key, keys }, other] = [await pair(), await pair()];
  const { jws, ticket } = await signTicket(request, key);
  const expected = { ...target, keys };
  const resign = (header, claims = {}, secret = key.private) =>
    new SignJWT({ ...decodeJwt(jws), ...claims })
      .setProtectedHeader({ ...decodeProtectedHeader(jws), ...header })
      .sign(secret);

  test('gives back what was signed, under any of several keys', async () => {
    expect(ticket).toMatchObject({ ...target, ...rewritten, sub: 'ann', exp: ticket.iat + 60 });
    expect(await verifyTicket(`${jws}\n`, { ...target, keys: [...other.keys, ...keys, ...keys] })).toEqual(ticket);
    expect((await signTicket(request, key)).ticket.jti).not.toBe(ticket.jti);
  });

  test('is refused with any one character changed', async () => {
    for (let i = 0; i < jws.length; i++) {
      const altered = jws.slice(0, i) + String.fromCharCode(jws.charCodeAt(i) + 1) + jws.slice(i + 1);
      await expect(verifyTicket(altered, expected)).rejects.toMatchObject({ fault: 'input' });
    }
  });

  test('is refused when expired, or for another policy or engine', async () => {
    await refused(
      verifyTicket((await signTicket({ ...request, lifetimeSeconds: 0 }, key)).jws, expected),
      'ticket-expired',
    );
    await refused(verifyTicket(jws, { ...expected, policy: 'sha256:01' }), 'ticket-wrong-policy');
    await refused(verifyTicket(jws, { ...expected, dialect: 'duckdb' }), 'ticket-wrong-dialect');
  });

  test('is refused under another key, algorithm, type or version', async () => {
    expect(await verifyTicket(await resign({}), expected)).toEqual(ticket);
    await refused(verifyTicket((await signTicket(request, other.key)).jws, expected), 'ticket-untrusted');
    for (const forged of [
      await resign({ jwk: other.keys[0] }, {}, other.key.private),
      await resign({ alg: 'HS512' }, {}, Buffer.from(keys[0].x, 'base64url')),
      new UnsecuredJWT(decodeJwt(jws)).encode(),
      await resign({ typ: 'JWT' }),
      await resign({}, { version: 2 }),
      await resign({}, { exp: undefined }),
      '',
    ]) {
      await refused(verifyTicket(forged, expected), 'ticket-invalid');
    }
  });

  test('is never made for unprotected rows', () =>
    refused(signTicket({ ...request, rewritten: { ...rewritten, provenance: 'unprotected' } }, key), 'internal'));
});

describe('key files', () => {
  test('are private, and are not overwritten', async () => {
    const { folder, secret, open, key } = await pair();
    expect(statSync(secret).mode & 0o777).toBe(0o600);
    expect(JSON.parse(readFileSync(open, 'utf8'))).toEqual(key.public);
    await refused(writeKeyPair(folder), 'key-exists');
    expect((await readSigningKey(secret)).public).toEqual(key.public);
    chmodSync(secret, 0o640);
    await refused(readSigningKey(secret), 'key-exposed');
  });

  test('are refused in the wrong place, mismatched or broken, and are not quoted', async () => {
    const [{ secret, open }, other] = [await pair(), await pair()];
    await refused(readPublicKeys(secret), 'invalid-key');
    await refused(readSigningKey(open), 'invalid-key');
    await refused(readSigningKey(fresh()), 'invalid-key');
    const jwk = JSON.parse(readFileSync(secret, 'utf8'));
    for (const text of [JSON.stringify({ ...jwk, x: other.keys[0].x }), `{"d": ${jwk.d}`]) {
      writeFileSync(secret, text);
      const error = await readSigningKey(secret).catch((thrown) => thrown);
      expect(error).toMatchObject({ code: 'invalid-key', message: expect.not.stringContaining(jwk.d) });
      expect(error.cause).toBeUndefined();
    }
  });

  test('can be a set', async () => {
    const keys = [...(await pair()).keys, ...(await pair()).keys];
    const path = fresh();
    writeFileSync(path, JSON.stringify({ keys }));
    expect(await readPublicKeys(path)).toEqual(keys);
  });
});

describe("a policy's digest", () => {
  const text = readFileSync(fixture('v1/policy.yaml'), 'utf8');
  const digest = (source) => policyDigest(parsePolicy(source));

  test('ignores comments and order', () => {
    const policy = parsePolicy(`# a comment\n${text}`);
    expect(policyDigest({ ...policy, tables: policy.tables.toReversed() })).toBe(digest(text));
  });

  test('differs with every change of meaning', () => {
    const changes = [
      ['', ''],
      ['[18, 100]', '[18, 101]'],
      ['[0, null]', '[null, 0]'],
      ['[0, null]', '[null, null]'],
      ['nullable: false', 'nullable: true'],
      ['[DE, FR]', '[DE, US]'],
      ['values: [1, 2]', 'range: [1, 2]'],
      ['max_rows_per_unit: 1', 'max_rows_per_unit: 2'],
      ['[[user_id, users, id]]', '[[id, users, id]]'],
      ['{ path: [[user_id, users, id]], column: id }', 'user_id'],
      ['public: true', 'privacy_unit: name_id'],
      ['sales.orders', 'old.orders'],
      ['users_twin', 'users_copy'],
      ['users.csv', 'people.csv'],
      ['type: float', 'type: decimal'],
    ];
    expect(new Set(changes.map(([from, to]) => digest(text.replace(from, to)))).size).toBe(changes.length);
  });
});
