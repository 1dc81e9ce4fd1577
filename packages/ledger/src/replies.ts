import { HushqlError } from '@hushql/core';
import type { Db } from './store/tables.ts';
import { sha256 } from './text.ts';

/** Names a request, so that asking again costs nothing more. */
export interface Attempt {
  readonly analyst: string;
  /** The analyst's idempotency key. */
  readonly key: string;
  /** All of the request that affects its reply. */
  readonly request: string;
}

/** An earlier attempt that was charged. Its reply is null while it runs, and for good if it failed. */
export interface Earlier {
  readonly reply: string | null;
}

const KEPT_MS = 7 * 24 * 3600 * 1000;

export async function recall(db: Db, { analyst, key, request }: Attempt): Promise<Earlier | undefined> {
  const row = await db
    .selectFrom('hushql_replies')
    .select(['request', 'reply'])
    .where((eb) => eb.and({ analyst, key: sha256(key) }))
    .executeTakeFirst();
  if (!row || row.request === sha256(request)) return row && { reply: row.reply };
  throw new HushqlError({
    code: 'idempotency-key-reused',
    message: 'this idempotency key was used for another request',
    hint: 'use a new key for each new request',
  });
}

export async function remember(db: Db, { analyst, key, request }: Attempt, reply: string | null): Promise<void> {
  const now = Date.now();
  await db
    .deleteFrom('hushql_replies')
    .where('at', '<', new Date(now - KEPT_MS).toISOString())
    .execute();
  await db
    .insertInto('hushql_replies')
    .values({ analyst, key: sha256(key), request: sha256(request), at: new Date(now).toISOString(), reply })
    .onConflict((conflict) => conflict.columns(['analyst', 'key']).doUpdateSet({ reply }))
    .execute();
}
