import { SCALAR_TYPES } from '@hushql/core';
import * as z from 'zod';
import { DATE_FORMS, ENCODINGS, THOUSANDS } from './format.ts';
import { MAX_FILE_LENGTH, MAX_PATH_STEPS, MAX_VALUES } from './limits.ts';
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

function oneOf<const Choices extends readonly string[]>(choices: Choices) {
  return z.enum(choices, { error: ({ input }) => suggest(typeof input === 'string' ? input : '', choices) });
}

const type = oneOf(SCALAR_TYPES);

const flag = z.boolean('write `true` or `false`');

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
    nullable: flag.optional().describe('True unless stated.'),
    unique: flag.optional().describe('No two rows share a value, so a join on it repeats no row.'),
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

const cellFormat = {
  decimal: z.enum(['.', ','], 'write `decimal: "."` or `decimal: ","`').optional().describe('The decimal mark.'),
  thousands: z
    .enum(THOUSANDS, 'write `thousands: ","`, `thousands: "."` or `thousands: none`')
    .optional()
    .describe('What stands between groups of digits.'),
  dates: oneOf(DATE_FORMS).optional().describe('The order in a date such as 03/04/2025, or what a number counts.'),
  century: z
    .int('give a year, as in `century: 1950` for 1950 to 2049')
    .min(1)
    .max(9900)
    .optional()
    .describe('A year of two digits is one of the hundred that start with this one.'),
  nulls: z
    .array(z.string('put it in quotes'), 'list what stands for a missing value, as in `nulls: [NA]`')
    .max(100)
    .readonly()
    .optional()
    .describe('What stands for NULL besides an empty cell.'),
  trim: flag.optional().describe('Whether text loses the spaces around it.'),
};

const FORMAT_HINT = 'write `format: standard`, or a mapping such as `format: { delimiter: ";", dates: dmy }`';

const format = mapping(
  {
    encoding: oneOf(ENCODINGS).optional().describe('A byte-order mark in the file overrides it.'),
    delimiter: z
      .string('give one punctuation mark in double quotes, such as ";", or "\\t" for a tab')
      .regex(/^[\t,;|^~!#$%&*@]$/)
      .optional()
      .describe('What stands between cells.'),
    skip: z.int('give a number of lines').min(0).optional().describe('The number of lines above the header.'),
    names: z
      .array(name, 'name every column of the file in order, as in `names: [id, age]`')
      .min(1)
      .readonly()
      .optional()
      .describe('The columns of a file that has no header.'),
    multiline: flag.optional().describe('Whether a quoted cell may hold a line break. True unless stated.'),
    ...cellFormat,
    columns: z
      .record(name, mapping(cellFormat, 'write a mapping such as `{ dates: mdy }`'), 'give the exceptions by column')
      .optional()
      .describe('Exceptions for single columns.'),
  },
  FORMAT_HINT,
);

const source = {
  file: name
    .max(MAX_FILE_LENGTH, `give a path of at most ${MAX_FILE_LENGTH} characters`)
    .optional()
    .describe('A CSV, JSON Lines or Parquet file, or a glob, for the embedded engine. Relative to the policy.'),
  format: z
    .union([z.literal('standard', FORMAT_HINT), format], FORMAT_HINT)
    .optional()
    .describe('How the file is written. `hushql init` detects it.'),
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
export type SourceInput = NonNullable<TableInput['synthetic']>;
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
