import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

export const refuses = ['md5', 'regexp_like', 'regexp_replace', 'regexp_substr'];

export const storage = {
  columnTypes: { text: 'TEXT COLLATE NOCASE', boolean: 'BOOLEAN', date: 'DATE', timestamp: 'DATETIME' },
  // SQLite stores NaN as NULL, but takes the word as text.
  special: (value) => (Number.isNaN(value) ? "'NaN'" : value === 0 ? '-0.0' : `${Math.sign(value)}e999`),
};

/** A database in a new file, which closing removes. */
export async function open(prefix) {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-sqlite-'));
  const url = `sqlite:${join(folder, 'test.db')}`;
  const engine = await openEngine({ driver, url, writerUrl: url, prefix, ...storage });
  return { ...engine, close: () => engine.close().finally(() => rmSync(folder, { recursive: true })) };
}
