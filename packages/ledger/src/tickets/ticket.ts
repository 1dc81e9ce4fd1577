import type { Notice } from '@hushql/core';
import type { Script } from '@hushql/render';
import { z } from 'zod';
import { type Privacy, privacySchema } from '../privacy.ts';

export const TICKET_TYPE = 'hushql-ticket+jwt';

/** The claims of a ticket, as docs/service.md describes them. */
export interface Ticket {
  readonly version: 1;
  /** The one-time id. */
  readonly jti: string;
  /** The analyst. */
  readonly sub: string;
  /** When it was signed and when it expires, in seconds since 1970. */
  readonly iat: number;
  readonly exp: number;
  /** The policy's digest. */
  readonly policy: string;
  readonly dialect: string;
  /** What the analyst asked. It is never run. */
  readonly sql: string;
  readonly script: Script;
  /** What the script reads, by the names in the database. */
  readonly tables: readonly (readonly string[])[];
  readonly margins: readonly number[];
  readonly provenance: 'private' | 'public' | 'synthetic' | 'mixed';
  readonly privacy: Privacy;
  readonly notices: readonly Notice[];
}

const notices = z.array(z.object({ code: z.string(), message: z.string() }));
const type = z.enum(['integer', 'float', 'decimal', 'text', 'boolean', 'date', 'timestamp']);

export const ticketSchema = z.object({
  version: z.literal(1),
  jti: z.string().regex(/^[\w-]{16,64}$/),
  sub: z.string(),
  iat: z.int(),
  exp: z.int(),
  policy: z.string(),
  dialect: z.string(),
  sql: z.string(),
  script: z.object({
    statements: z.array(z.string()).min(1),
    columns: z.array(z.object({ name: z.string(), type })),
    secret: z.enum(['none', 'bound', 'drawn']),
    notices,
  }),
  tables: z.array(z.array(z.string())),
  margins: z.array(z.int()),
  provenance: z.enum(['private', 'public', 'synthetic', 'mixed']),
  privacy: privacySchema,
  notices,
}) satisfies z.ZodType<Ticket>;
