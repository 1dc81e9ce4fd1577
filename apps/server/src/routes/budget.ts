import { z } from '@hono/zod-openapi';
import { OVERALL } from '@hushql/ledger';
import { lossSchema } from '../replies.ts';
import { json, problems, security } from '../schemas.ts';
import type { App, Service } from '../service.ts';

const budgetSchema = lossSchema
  .extend({
    queries: z.int(),
    spent: lossSchema.extend({ by: z.enum(['addition', 'renyi']) }),
    remaining: lossSchema.describe('A query with Laplace noise fits if it asks for no more'),
  })
  .meta({ id: 'Budget' });
const replySchema = z.object({
  analyst: z.string(),
  budget: z.union([budgetSchema, z.null()]),
  overall: z.union([budgetSchema, z.null()]),
});

export function addBudgetRoute(app: App, { ledger }: Service): void {
  app.openapi(
    {
      method: 'get',
      path: '/v1/budget',
      summary: 'What is left of your budget, and of the overall one',
      security,
      responses: { 200: json(replySchema, 'null for a budget that is not set'), ...problems(401, 429, 503) },
    },
    async (c) => {
      const { analyst } = c.var;
      const budgets = await ledger.budgets([analyst, OVERALL]);
      const of = (name: string) => budgetSchema.nullable().parse(budgets.find((each) => each.name === name) ?? null);
      return c.json({ analyst, budget: of(analyst), overall: of(OVERALL) }, 200);
    },
  );
}
