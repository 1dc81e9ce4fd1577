import { randomBytes } from 'node:crypto';
import { HushqlError } from '@hushql/core';
import type { Db } from './store/tables.ts';
import { checkAnalyst, sha256 } from './text.ts';

export interface TokenRecord {
  /** The start of the token's hash. It is safe to show. */
  readonly id: string;
  readonly analyst: string;
  readonly created: string;
  readonly revoked: string | null;
}

/** A token is 256 random bits, which nobody can guess from a fast hash either. */
export async function addToken(db: Db, analyst: string): Promise<{ readonly id: string; readonly token: string }> {
  checkAnalyst(analyst);
  const token = `hushql_${randomBytes(32).toString('base64url')}`;
  const hash = sha256(token);
  const id = hash.slice(0, 12);
  await db.insertInto('hushql_tokens').values({ id, hash, analyst, created: new Date().toISOString() }).execute();
  return { id, token };
}

export function listTokens(db: Db): Promise<TokenRecord[]> {
  return db.selectFrom('hushql_tokens').select(['id', 'analyst', 'created', 'revoked']).orderBy('created').execute();
}

export async function revokeTokens(db: Db, idOrAnalyst: string): Promise<TokenRecord[]> {
  const named = (await listTokens(db)).filter(({ id, analyst }) => id === idOrAnalyst || analyst === idOrAnalyst);
  if (named.length === 0) {
    // The argument is not repeated, since it may be a token given by mistake.
    const message = 'no token has this id or this analyst';
    throw new HushqlError({ code: 'unknown-token', message, hint: '`hushql token list` shows both' });
  }
  const revoked = new Date().toISOString();
  await db
    .updateTable('hushql_tokens')
    .set({ revoked })
    .where((eb) => eb.or({ id: idOrAnalyst, analyst: idOrAnalyst }))
    .where('revoked', 'is', null)
    .execute();
  return named.map((record) => ({ ...record, revoked: record.revoked ?? revoked }));
}

export async function authenticate(db: Db, token: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('hushql_tokens')
    .select('analyst')
    .where('hash', '=', sha256(token))
    .where('revoked', 'is', null)
    .executeTakeFirst();
  return row?.analyst;
}
