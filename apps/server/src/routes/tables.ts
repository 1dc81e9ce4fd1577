import { z } from '@hono/zod-openapi';
import { fromOrdinal, isNumber } from '@hushql/core';
import type { PolicyColumn } from '@hushql/policy';
import { json, problems, security } from '../schemas.ts';
import type { App, Service } from '../service.ts';

const value = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const columnSchema = z.object({
  name: z.string(),
  type: z.string(),
  nullable: z.boolean(),
  range: z.array(value).length(2).optional().describe('null is an open end'),
  values: z.array(value).readonly().optional(),
});
const tablesSchema = z.object({
  dialect: z.string(),
  policy: z.string().describe("The policy's digest"),
  tables: z.array(
    z.object({ name: z.string(), public: z.boolean(), synthetic: z.boolean(), columns: z.array(columnSchema) }),
  ),
});

export function addTablesRoute(app: App, { policy, digest, rewriters }: Service): void {
  const tables = policy.tables.map(({ name, unit, synthetic, columns }) => ({
    name,
    public: unit === undefined,
    synthetic: synthetic !== undefined,
    columns: columns.map(describe),
  }));
  app.openapi(
    {
      method: 'get',
      path: '/v1/tables',
      summary: 'The tables that may be queried',
      security,
      responses: { 200: json(tablesSchema, 'What the policy makes known'), ...problems(401, 429, 503) },
    },
    (c) => c.json({ dialect: rewriters.dialect, policy: digest, tables }, 200),
  );
}

function describe({ name, type, domain, values }: PolicyColumn): z.infer<typeof columnSchema> {
  const column = { name, type, nullable: domain.nullable };
  if (values || domain.kind === 'discrete') return { ...column, values };
  const ends = [domain.intervals[0]?.[0] ?? -Infinity, domain.intervals.at(-1)?.[1] ?? Infinity];
  if (!ends.some(Number.isFinite)) return column;
  const show = (end: number) => (isNumber(type) ? end : String(fromOrdinal(end, type)).replace(' ', 'T'));
  return { ...column, range: ends.map((end) => (Number.isFinite(end) ? show(end) : null)) };
}
