import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HushqlError } from '@hushql/core';
import { calculateJwkThumbprint } from 'jose';
import { z } from 'zod';

export const ALGORITHM = 'EdDSA';

export interface PublicKey {
  readonly kty: 'OKP';
  readonly crv: 'Ed25519';
  readonly x: string;
  /** The key's RFC 7638 thumbprint, unless its file gives another id. */
  readonly kid: string;
  readonly alg: typeof ALGORITHM;
  readonly use: 'sig';
}

export interface SigningKey {
  readonly public: PublicKey;
  readonly private: KeyObject;
}

const bytes32 = z.string().regex(/^[\w-]{43}$/);
const jwkSchema = z.object({
  kty: z.literal('OKP'),
  crv: z.literal('Ed25519'),
  x: bytes32,
  d: bytes32.optional(),
  kid: z.string().min(1).optional(),
});
const fileSchema = z.union([
  jwkSchema.transform((key) => [key]),
  z.object({ keys: z.array(jwkSchema).min(1) }).transform(({ keys }) => keys),
]);

const MAX_FILE_BYTES = 1 << 20;

/** Writes `private.jwk`, which only its owner can read, and `public.jwk`. It overwrites neither. */
export async function writeKeyPair(folder: string): Promise<PublicKey> {
  const jwk = jwkSchema.parse(generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' }));
  const key = await publicPart(jwk);
  const write = (name: string, value: object, mode: number) =>
    writeFile(join(folder, name), `${JSON.stringify(value, null, 2)}\n`, { flag: 'wx', mode, flush: true });
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await write('private.jwk', { ...key, d: jwk.d }, 0o600);
    await write('public.jwk', key, 0o644).catch(async (error) => {
      await rm(join(folder, 'private.jwk'));
      throw error;
    });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open')
      throw invalid(folder, `cannot be written to (${code})`, 'check the path');
    const message = `\`${folder}\` holds a key already`;
    throw new HushqlError({ code: 'key-exists', message, hint: 'give a new folder for each key' });
  }
  return key;
}

/** Reads a private JWK, and refuses a file that other users may open. */
export async function readSigningKey(path: string): Promise<SigningKey> {
  const { keys, mode } = await readKeyFile(path);
  const [jwk] = keys;
  if (jwk?.d === undefined || keys.length > 1) throw invalid(path, 'is not one private key', 'give private.jwk');
  if (process.platform !== 'win32' && (mode & 0o077) !== 0) {
    const message = `the private key \`${path}\` is open to other users`;
    throw new HushqlError({ code: 'key-exposed', message, hint: 'run `chmod 600` on it, or make a new key' });
  }
  const key = createPrivateKey({ format: 'jwk', key: { kty: jwk.kty, crv: jwk.crv, x: jwk.x, d: jwk.d } });
  // Such a key would charge budgets for tickets that nobody can verify.
  if (createPublicKey(key).export({ format: 'jwk' }).x !== jwk.x) {
    throw invalid(path, 'has halves that do not match', 'make a new key with `hushql keygen`');
  }
  return { public: await publicPart(jwk), private: key };
}

/** Reads one public JWK, or a set of them as the service publishes it. */
export async function readPublicKeys(path: string): Promise<PublicKey[]> {
  const { keys } = await readKeyFile(path);
  if (keys.some(({ d }) => d !== undefined)) {
    throw invalid(path, 'holds a private key', 'give public.jwk; the private key stays with the service');
  }
  return Promise.all(keys.map(publicPart));
}

async function publicPart({ kty, crv, x, kid }: z.infer<typeof jwkSchema>): Promise<PublicKey> {
  return { kty, crv, x, kid: kid ?? (await calculateJwkThumbprint({ kty, crv, x })), alg: ALGORITHM, use: 'sig' };
}

/** No error has a cause, since a parser's message quotes the text, and that is the key. */
async function readKeyFile(path: string) {
  let text: string;
  let mode: number;
  try {
    const file = await open(path);
    try {
      ({ mode } = await file.stat());
      const { buffer, bytesRead } = await file.read(Buffer.alloc(MAX_FILE_BYTES));
      text = buffer.toString('utf8', 0, bytesRead);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw invalid(path, `cannot be read (${(error as NodeJS.ErrnoException).code})`, 'check the path');
  }
  try {
    return { keys: fileSchema.parse(JSON.parse(text)), mode };
  } catch {
    throw invalid(path, 'is not an Ed25519 key in JWK form', 'give a file that `hushql keygen` wrote');
  }
}

function invalid(path: string, fault: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-key', message: `\`${path}\` ${fault}`, hint });
}
