import { z } from '@hono/zod-openapi';
import { OVERALL } from '@hushql/ledger';
import { json, problems } from '../schemas.ts';
import type { App, Service } from '../service.ts';

const keySchema = z.object({
  kty: z.string(),
  crv: z.string(),
  x: z.string(),
  kid: z.string(),
  alg: z.string(),
  use: z.string(),
});

export function addPublicRoutes(app: App, { ledger, key, otherKeys = [] }: Service): void {
  app.openapi(
    {
      method: 'get',
      path: '/health',
      summary: 'Whether the service can read its ledger',
      responses: { 200: json(z.object({ status: z.literal('ok') }), 'It can'), ...problems(503) },
    },
    async (c) => {
      await ledger.budgets([OVERALL]);
      return c.json({ status: 'ok' as const }, 200);
    },
  );

  const keys = [...new Map([...(key ? [key.public] : []), ...otherKeys].map((each) => [each.x, each])).values()];
  app.openapi(
    {
      method: 'get',
      path: '/.well-known/jwks.json',
      summary: 'The public keys that verify tickets',
      responses: {
        200: json(z.object({ keys: z.array(keySchema) }), 'A JWK set, the signing key first'),
        ...problems(429),
      },
    },
    (c) => c.json({ keys }, 200),
  );
}
