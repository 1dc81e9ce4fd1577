import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Relation, ScalarType, Value } from '@hushql/core';
import { postgres } from '@hushql/dialect-postgres';
import { render, type Script } from '@hushql/render';
import { type Engine, queryOf } from './engine.ts';
import { openPglite } from './pglite.ts';
import { statementsFor, type TestTable } from './store.ts';

const CACHE = join('node_modules', '.cache', 'hushql-testkit');

let started: Promise<Engine> | undefined;
let queue: Promise<unknown> = Promise.resolve();
const digests = new WeakMap<TestTable, string>();

/** What PostgreSQL gives for a Relation, as hushql writes it. */
export function expectedRows(tables: readonly TestTable[], relation: Relation): Promise<Value[][]> {
  return answer(tables, render(queryOf(relation), postgres));
}

/** What PostgreSQL gives for SQL that hushql has not touched. */
export function plainRows(tables: readonly TestTable[], sql: string, types: readonly ScalarType[]): Promise<Value[][]> {
  const columns = types.map((type) => ({ name: '', type }));
  return answer(tables, { statements: [sql], columns, secret: 'none', notices: [] });
}

/** PGlite takes seconds to start, and every engine asks the same, so answers are kept under all that they depend on. */
async function answer(tables: readonly TestTable[], script: Script): Promise<Value[][]> {
  const installed = createRequire(import.meta.url).resolve('@electric-sql/pglite');
  const file = join(CACHE, `${digest([installed, String(openPglite), tables.map(digestOf), script])}.json`);
  const kept = await readFile(file, 'utf8').catch(() => undefined);
  if (kept !== undefined) return JSON.parse(kept);

  const asked = queue.then(async () => {
    started ??= openPglite();
    const pglite = await started;
    for (const table of tables) await pglite.store(table);
    return pglite.connection.run(script);
  });
  queue = asked.catch(() => undefined);
  const rows = await asked;
  // A folder that cannot be written only costs time.
  await keep(file, JSON.stringify(rows)).catch(() => undefined);
  return rows;
}

async function keep(file: string, text: string): Promise<void> {
  const partial = `${file}.${randomUUID()}`;
  await mkdir(CACHE, { recursive: true });
  await writeFile(partial, text);
  await rename(partial, file);
}

function digestOf(table: TestTable): string {
  const known = digests.get(table) ?? digest(statementsFor(table, postgres, {}));
  digests.set(table, known);
  return known;
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}
