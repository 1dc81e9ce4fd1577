import type { Attempt, Charge, Earlier, Ledger } from '@hushql/ledger';
import type { Context } from 'hono';
import { Rejection } from '../problem.ts';
import type { Results } from '../rewriting/messages.ts';
import type { Query } from '../schemas.ts';
import type { Env, Service } from '../service.ts';

// What the two routes that charge have in common.

export function attemptOf(c: Context<Env>, key: string | undefined, query: Query): Attempt | undefined {
  return key === undefined ? undefined : { analyst: c.var.analyst, key, request: JSON.stringify([c.req.path, query]) };
}

/** A free reply can be had again, and keeping each would let an analyst fill the ledger at no cost. */
export function keptFor(attempt: Attempt | undefined, { epsilon }: Charge['privacy']): Attempt | undefined {
  return epsilon > 0 ? attempt : undefined;
}

/** Charges, unless a request with the same key did so meanwhile: then it gives that one. */
export async function pay(
  ledger: Ledger,
  charge: Charge,
  attempt: Attempt | undefined,
  reply: string | null,
): Promise<Earlier | undefined> {
  if (attempt) return ledger.chargeOnce(charge, attempt, reply);
  await ledger.charge(charge);
  return undefined;
}

export function replay<Reply>(c: Context<Env>, { reply }: Earlier): Reply {
  if (reply === null) {
    const message = 'the first request with this idempotency key was charged, and is still running or has failed';
    throw new Rejection(409, 'answer-unavailable', message, 'try again later, or use a new key and pay again');
  }
  c.header('idempotent-replayed', 'true');
  c.set('outcome', { replayed: true });
  return JSON.parse(reply);
}

export async function rewriteFor(
  c: Context<Env>,
  { sql, ...options }: Query,
  { rewriters, limits }: Service,
  maxRows?: number,
): Promise<Results['rewrite']> {
  const job = { kind: 'rewrite', sql, options, maxRows } as const;
  const rewritten = await rewriters.run(c.var.analyst, job, c.req.raw.signal);
  if (rewritten.privacy.epsilon <= limits.maxEpsilon) return rewritten;
  const message = `this service allows a query at most ε = ${limits.maxEpsilon}`;
  throw new Rejection(422, 'epsilon-too-large', message, 'ask for a smaller epsilon');
}
