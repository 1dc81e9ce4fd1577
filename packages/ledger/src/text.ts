import { createHash } from 'node:crypto';
import { HushqlError } from '@hushql/core';
import type { z } from 'zod';
import { Damage } from './store/errors.ts';

/** The name of the budget that all analysts share. */
export const OVERALL = '*';

export function checkAnalyst(name: string): void {
  if (name !== OVERALL && name === name.trim() && /^[^\p{C}\p{Zl}\p{Zp}]{1,128}$/u.test(name)) return;
  throw new HushqlError({
    code: 'invalid-analyst',
    message: `${JSON.stringify(name.slice(0, 140))} cannot be an analyst's name`,
    hint: `use 1 to 128 visible characters with no space at either end; \`${OVERALL}\` is the overall budget`,
  });
}

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** PostgreSQL refuses NUL in text, and SQLite cuts the text there. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/** Reads a JSON column. */
export function stored<T>(schema: z.ZodType<T>, json: string): T {
  try {
    return schema.parse(JSON.parse(json));
  } catch (cause) {
    throw new Damage('a row cannot be read', { cause });
  }
}
