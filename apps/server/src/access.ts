import type { Context, MiddlewareHandler } from 'hono';
import { Rejection } from './problem.ts';
import { createRateLimit, type RateLimit } from './rate.ts';
import type { Env, Service } from './service.ts';

/**
 * Asks for a token under /v1, and limits the rate by analyst there and by address elsewhere. A valid token is never
 * held to its address's limit: behind a proxy, one stranger would lock everybody out.
 */
export function access({ ledger, limits }: Service): Record<'analysts' | 'strangers', MiddlewareHandler<Env>> {
  const [byAnalyst, byAddress] = [createRateLimit(limits.requestsPerMinute), createRateLimit(limits.requestsPerMinute)];
  const countStranger = (c: Context<Env>) => count(byAddress, c.env.incoming.socket.remoteAddress ?? '');
  return {
    async analysts(c, next) {
      const token = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
      const analyst = token === undefined ? undefined : await ledger.authenticate(token);
      if (analyst === undefined) {
        countStranger(c);
        const message = token === undefined ? 'no bearer token was sent' : 'the token is unknown or revoked';
        const headers = { 'www-authenticate': 'Bearer' };
        throw new Rejection(401, 'unauthorized', message, "ask the service's operator for a token", { headers });
      }
      c.set('analyst', analyst);
      count(byAnalyst, analyst);
      await next();
    },
    async strangers(c, next) {
      countStranger(c);
      await next();
    },
  };
}

function count(limit: RateLimit, who: string): void {
  const seconds = limit(who);
  if (seconds === 0) return;
  const headers = { 'retry-after': String(seconds) };
  throw new Rejection(429, 'rate-limited', 'there were too many requests', `try again in ${seconds} s`, { headers });
}
