import type { z } from '@hono/zod-openapi';
import { type SigningKey, signTicket } from '@hushql/ledger';
import { ticketReplySchema } from '../replies.ts';
import { attemptHeaders, json, problems, queryBody, security } from '../schemas.ts';
import type { App, Service } from '../service.ts';
import { checkWanted } from '../turns.ts';
import { attemptOf, keptFor, pay, replay, rewriteFor } from './paid.ts';

type Reply = z.infer<typeof ticketReplySchema>;

export function addTicketsRoute(app: App, service: Service, key: SigningKey): void {
  const { ledger, limits, digest, rewriters } = service;
  app.openapi(
    {
      method: 'post',
      path: '/v1/tickets',
      summary: 'Rewrite a query, charge it and sign it',
      security,
      request: { headers: attemptHeaders, body: queryBody },
      responses: {
        200: json(ticketReplySchema, 'The ticket, paid for'),
        ...problems(400, 401, 403, 413, 422, 429, 503),
      },
    },
    async (c) => {
      const [query, { analyst }] = [c.req.valid('json'), c.var];
      const attempt = attemptOf(c, c.req.valid('header')['idempotency-key'], query);
      const known = attempt && (await ledger.recall(attempt));
      if (known) return c.json(replay<Reply>(c, known), 200);

      const rewritten = await rewriteFor(c, query, service);
      const { sql } = query;
      const request = { analyst, sql, rewritten, policy: digest, dialect: rewriters.dialect };
      const { jws, ticket } = await signTicket({ ...request, lifetimeSeconds: limits.ticketSeconds }, key);
      const { columns, provenance, privacy, notices } = rewritten;
      const expires = new Date(ticket.exp * 1000).toISOString();
      const reply: Reply = { ticket: jws, id: ticket.jti, expires, columns, provenance, privacy, notices };

      checkWanted(c.req.raw.signal);
      const charge = { analyst, sql, privacy, ticket: ticket.jti };
      const raced = await pay(ledger, charge, keptFor(attempt, privacy), JSON.stringify(reply));
      if (raced) return c.json(replay<Reply>(c, raced), 200);
      c.set('outcome', { ticket: ticket.jti, epsilon: privacy.epsilon, delta: privacy.delta });
      return c.json(reply, 200);
    },
  );
}
