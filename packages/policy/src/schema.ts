import { SCALAR_TYPES } from '@hushql/core';
import * as z from 'zod';
import { MAX_PATH_STEPS, MAX_VALUES } from './limits.ts';
import { suggest } from './place.ts';

// The `error` of each schema is the hint that the owner sees.

function mapping<Shape extends z.ZodRawShape>(shape: Shape, hint: string) {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? suggest(issue.keys[0] ?? '', Object.keys(shape)) : hint),
  });
}

const name = z
  .string('give a name, in quotes if it looks like a number')
  .refine((text) => /^[^\p{Cc}\p{Cs}]+$/u.test(text), 'give a name that is not empty and has no control characters');

const type = z.enum(SCALAR_TYPES, {
  error: ({ input }) => suggest(typeof input === 'string' ? input : '', SCALAR_TYPES),
});

const bound = z.union([z.number(), z.string(), z.null()], 'give a finite number, a date, or null for an open end');

const value = z.union(
  [z.number(), z.string(), z.boolean()],
  'list numbers, texts, dates or booleans; `nullable` covers NULL, and quotes make "null" a text',
);

const column = mapping(
  {
    type,
    range: z
      .tuple([bound, bound], 'write `range: [lowest, highest]`')
      .readonly()
      .optional()
      .describe('Public bounds. A value outside them reads as the nearest one.'),
    values: z
      .array(value, `list from 1 to ${MAX_VALUES} values, as in \`values: [DE, FR]\``)
      .min(1)
      .max(MAX_VALUES)
      .readonly()
      .optional()
      .describe('Every possible value. Any other reads as NULL.'),
    nullable: z.boolean('write `true` or `false`').optional().describe('True unless stated.'),
  },
  'write a type, or a mapping such as `{ type: integer, range: [0, 100] }`',
);

const step = z.tuple([name, name, name], 'write each step as `[referring column, table, referred column]`').readonly();

export const UNIT_HINT =
  'write `privacy_unit: id`, `privacy_unit: { path: [[user_id, users, id]], column: id }` or `privacy_unit: { each_row: true }`';

const unit = mapping(
  {
    path: z
      .array(step, `list up to ${MAX_PATH_STEPS} steps, as in \`path: [[user_id, users, id]]\``)
      .max(MAX_PATH_STEPS)
      .readonly()
      .optional()
      .describe('Steps of [referring column, table, referred column].'),
    column: name.optional().describe('The unit id, in the last table of the path.'),
    each_row: z.literal(true, 'write `each_row: true`, or remove it').optional().describe('Protect single rows.'),
  },
  UNIT_HINT,
);

const source = {
  file: name.optional().describe('A CSV or Parquet file for the embedded engine, relative to the policy.'),
  table: name.optional().describe('The name in the database, such as sales.orders.'),
};

const table = mapping(
  {
    ...source,
    public: z.boolean('write `public: true`, or remove it').optional().describe('Anyone may see every row.'),
    privacy_unit: z.union([name, unit], UNIT_HINT).optional().describe('Who owns each row.'),
    max_rows_per_unit: z
      .int('give a whole number, at least 1')
      .min(1)
      .optional()
      .describe('A public bound on the rows of one unit. A wrong one costs accuracy, never privacy.'),
    columns: z.record(name, z.union([type, column]), 'list the columns, as in `columns: { id: integer }`'),
    synthetic: mapping(source, 'write `synthetic: { file: twin.csv }` or `synthetic: { table: twin }`')
      .optional()
      .describe('A twin that was made privately, with the same columns.'),
  },
  'give the table its `columns`, and `privacy_unit` or `public: true`',
);

export const policySchema = mapping(
  {
    version: z.literal(1, 'write `version: 1`'),
    tables: z.record(name, table, 'under `tables:`, give each table by name'),
  },
  'a policy is a mapping with `version: 1` and `tables`; pass its text, not its path',
).meta({ title: 'hushql policy' });

/** A policy as its owner writes it. */
export type PolicyInput = z.input<typeof policySchema>;
export type TableInput = z.input<typeof table>;
export type ColumnInput = z.input<typeof column>;

/** A JSON Schema for editors. It describes the shape; only `parsePolicy` checks the meaning. */
export function policyJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(policySchema, {
    io: 'input',
    override: ({ jsonSchema }) => {
      delete jsonSchema.readOnly;
    },
  });
}
