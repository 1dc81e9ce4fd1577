import { HushqlError } from '@hushql/core';
import { createLocalJWKSet, errors, jwtVerify } from 'jose';
import { ALGORITHM, type PublicKey } from './keys.ts';
import { TICKET_TYPE, type Ticket, ticketSchema } from './ticket.ts';

/** What the owner expects of a ticket. None of it may come from the ticket. */
export interface Expectations {
  readonly keys: readonly PublicKey[];
  /** The digest of the owner's policy. */
  readonly policy: string;
  /** The dialect of the owner's database. */
  readonly dialect: string;
}

const RESUBMIT = 'submit the query for a new ticket';

/** Gives a ticket's claims if it is genuine, current and meant for this owner. `Ledger.redeem` makes it run once. */
export async function verifyTicket(jws: string, expected: Expectations): Promise<Ticket> {
  const { data: ticket } = ticketSchema.safeParse(await signedClaims(jws.trim(), expected.keys));
  if (!ticket) throw refusal('invalid', 'has a form that this hushql does not know', 'upgrade hushql');
  if (ticket.policy !== expected.policy) {
    throw refusal('wrong-policy', 'was made for another policy', `give the service the same policy, then ${RESUBMIT}`);
  }
  if (ticket.dialect !== expected.dialect) {
    const fault = `was made for ${ticket.dialect}, and this database is ${expected.dialect}`;
    throw refusal('wrong-dialect', fault, 'check the database URL, and the dialect that the service was started with');
  }
  return ticket;
}

async function signedClaims(jws: string, keys: readonly PublicKey[]): Promise<unknown> {
  const malformed = () =>
    refusal('invalid', 'is altered, or is no ticket', 'give the output of `hushql submit` as it is');
  // The last character of a signature has four unused bits, and a decoder lets them be anything.
  if (!/^[\w-]+\.[\w-]+\.[\w-]{85}[AQgw]$/.test(jws)) throw malformed();
  const distinct = new Map(keys.map((key) => [`${key.kid} ${key.x}`, key]));
  try {
    const options = { algorithms: [ALGORITHM], typ: TICKET_TYPE, requiredClaims: ['exp'] };
    return (await jwtVerify(jws, createLocalJWKSet({ keys: [...distinct.values()] }), options)).payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) throw refusal('expired', 'has expired', RESUBMIT);
    if (error instanceof errors.JWKSNoMatchingKey) {
      throw refusal(
        'untrusted',
        'is not signed by a trusted key',
        "get the service's current public key from its operator",
      );
    }
    throw malformed();
  }
}

function refusal(code: string, fault: string, hint: string): HushqlError {
  return new HushqlError({ code: `ticket-${code}`, message: `the ticket ${fault}`, hint });
}
