import { z } from '@hono/zod-openapi';
import { problemSchema } from './replies.ts';

/** Strict, so that a `policy`, `dialect` or `analyst` in a request is refused and not ignored. */
export const querySchema = z
  .strictObject({
    sql: z.string().meta({ example: 'SELECT country, count(*) FROM users GROUP BY country' }),
    epsilon: z.number().positive().max(1e6).default(1),
    delta: z.number().min(0).lt(1).default(1e-6),
    noise: z.enum(['auto', 'gaussian', 'laplace']).default('auto'),
    synthetic: z.enum(['fallback', 'never', 'prefer']).default('fallback'),
    clip: z.number().positive().optional().describe("Clips each person at this many rows' worth"),
    margins: z.boolean().default(false).describe('Adds `x_margin` after each noisy column `x`'),
  })
  .meta({ id: 'Query' });

export type Query = z.infer<typeof querySchema>;

export const attemptHeaders = z.object({
  'idempotency-key': z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('A retry with the same key gets the first reply, and is free'),
});

const PROBLEMS = {
  400: 'The request is malformed',
  401: 'The token is missing, unknown or revoked',
  403: 'There is not enough budget',
  409: 'The first attempt with this key was charged and has no answer',
  413: 'The body is too large',
  422: 'The query is refused',
  429: 'Too many requests',
  503: 'The ledger or the database failed, or the service is shutting down',
};

export function problems(...statuses: (keyof typeof PROBLEMS)[]) {
  const content = { 'application/problem+json': { schema: problemSchema } };
  return Object.fromEntries(statuses.map((status) => [status, { description: PROBLEMS[status], content }]));
}

export function json<Schema extends z.ZodType>(schema: Schema, description: string) {
  return { description, content: { 'application/json': { schema } } };
}

export const queryBody = { ...json(querySchema, 'The SQL and its privacy options'), required: true };
export const security = [{ token: [] }];
