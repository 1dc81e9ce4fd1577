import { randomUUID } from 'node:crypto';
import { bug } from '@hushql/core';
import { SignJWT } from 'jose';
import { ALGORITHM, type SigningKey } from './keys.ts';
import { TICKET_TYPE, type Ticket, ticketSchema } from './ticket.ts';

export interface TicketRequest extends Pick<Ticket, 'policy' | 'dialect' | 'sql'> {
  readonly analyst: string;
  /** What `rewrite` gives with `secret: 'bound'`. */
  readonly rewritten: Pick<Ticket, 'script' | 'tables' | 'margins' | 'privacy' | 'notices'> & {
    readonly provenance: string;
  };
  readonly lifetimeSeconds: number;
}

/** Gives the compact JWS and its claims. Charge the budget before the JWS leaves the process. */
export async function signTicket(
  { analyst, policy, dialect, sql, rewritten, lifetimeSeconds }: TicketRequest,
  key: SigningKey,
): Promise<{ readonly jws: string; readonly ticket: Ticket }> {
  const iat = Math.floor(Date.now() / 1000);
  const claims = { version: 1, jti: randomUUID(), sub: analyst, iat, exp: iat + Math.ceil(lifetimeSeconds) };
  // Among what the schema refuses is a query for unprotected rows.
  const { data: ticket } = ticketSchema.safeParse({ ...rewritten, ...claims, policy, dialect, sql });
  if (!ticket) throw bug('this rewritten query does not make a valid ticket');
  const header = { alg: ALGORITHM, typ: TICKET_TYPE, kid: key.public.kid };
  return { jws: await new SignJWT(ticket).setProtectedHeader(header).sign(key.private), ticket };
}
