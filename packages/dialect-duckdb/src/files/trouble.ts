import type { Flaw } from './rows.ts';

/** Rows or cells of a file that could not be read as they stand. It holds private data, and is for the owner alone. */
export interface Trouble {
  /** The table's name in the database. */
  readonly table: readonly string[];
  readonly file: string;
  readonly kind: Flaw | 'unreadable-cell' | 'absent-column';
  readonly column?: string | undefined;
  readonly count: number;
  /** Where the first one is, and what it holds. */
  readonly line?: number | undefined;
  readonly example?: string | undefined;
}

const EFFECTS: Readonly<Record<Flaw, string>> = {
  'short-row': 'have too few cells, and the missing ones read as NULL',
  'stray-quote': 'have a quote that does not enclose its cell, which reads as part of the text',
  'long-row': 'have too many cells, and are left out',
  'huge-row': 'are too long, and are left out',
  'invalid-json': 'are not one JSON object on a line, and are left out',
};

/** What happened, with no value, count or place. */
export function summarise({ file, kind, column }: Trouble): string {
  if (kind === 'absent-column') return `rows of ${file} should have a value for \`${column}\`, but none does`;
  if (kind !== 'unreadable-cell') return `rows of ${file} ${EFFECTS[kind]}`;
  return `cells of \`${column}\` in ${file} do not fit its type and format, and read as NULL`;
}

/** What happened, in full. */
export function detail(trouble: Trouble): string {
  const { count, line, example } = trouble;
  const first = [line && `on line ${line}`, example !== undefined && JSON.stringify(example.slice(0, 60))].filter(
    Boolean,
  );
  return `${summarise(trouble)} (${count} in all${first.length > 0 ? `; the first: ${first.join(', ')}` : ''})`;
}
