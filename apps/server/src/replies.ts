import { z } from 'zod';

// The replies that a client reads. They make the OpenAPI document too.

export const lossSchema = z.object({ epsilon: z.number(), delta: z.number() });

/** What every reply about a query says of it. */
export const reportSchema = z.object({
  columns: z.array(z.string()).readonly(),
  provenance: z.enum(['private', 'public', 'synthetic', 'mixed']),
  privacy: lossSchema
    .extend({ mechanisms: z.array(z.looseObject({ kind: z.string(), purpose: z.string() })).readonly() })
    .meta({ id: 'Privacy' }),
  notices: z.array(z.object({ code: z.string(), message: z.string() })).readonly(),
});

export const ticketReplySchema = reportSchema.extend({
  ticket: z
    .string()
    .regex(/^[\w-]+\.[\w-]+\.[\w-]+$/)
    .describe("A compact JWS for the data's owner, who runs it once"),
  id: z.string(),
  expires: z.iso.datetime(),
});

export const answerReplySchema = reportSchema.extend({
  types: z.array(z.enum(['integer', 'float', 'decimal', 'text', 'boolean', 'date', 'timestamp'])),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]))),
});

/** The body of every error reply. */
export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable, unlike `detail`'),
    detail: z.string(),
    hint: z.string(),
    span: z.object({ line: z.int(), column: z.int() }).optional(),
    request: z.string().describe("The request's id in the server's log"),
  })
  .meta({ id: 'Problem' });
