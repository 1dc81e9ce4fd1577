import { z } from '@hono/zod-openapi';
import { reportSchema } from '../replies.ts';
import { json, problems, queryBody, security } from '../schemas.ts';
import type { App, Service } from '../service.ts';

const nodeSchema = z.object({
  id: z.string(),
  kind: z.string(),
  inputs: z.array(z.string()).readonly(),
  rule: z.string(),
  property: z.string(),
});
const explanationSchema = reportSchema.extend({ output: z.string(), nodes: z.array(nodeSchema).readonly() });

export function addExplainRoute(app: App, { rewriters }: Service): void {
  app.openapi(
    {
      method: 'post',
      path: '/v1/explain',
      summary: "A query's graph, its noise and what it would cost. Free",
      security,
      request: { body: queryBody },
      responses: {
        200: json(explanationSchema, 'As `hushql explain --format json`'),
        ...problems(400, 401, 413, 422, 429, 503),
      },
    },
    async (c) => {
      const { sql, ...options } = c.req.valid('json');
      return c.json(await rewriters.run(c.var.analyst, { kind: 'explain', sql, options }, c.req.raw.signal), 200);
    },
  );
}
