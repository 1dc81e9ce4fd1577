import { HushqlError } from '@hushql/core';
import { standard } from '@hushql/render';
import { type People, ROW_NUMBER } from '../compiler/messages.ts';
import type { Engine } from './engine.ts';
import { nameOf } from './tables.ts';

export interface Removal {
  readonly id: string;
  readonly idName: string;
  /** How many rows of the query's tables were theirs. */
  readonly rows: number;
}

/** Runs `work` while one person's rows are deleted. With no `chosen` id, it is whoever has most rows in the query. */
export async function withoutPerson(
  engine: Engine,
  { heaviest, owners, idName }: People,
  chosen: string,
  work: (removal: Removal) => Promise<void>,
): Promise<void> {
  const id = chosen || String((await engine.run(heaviest))[0]?.[0] ?? '');
  // All are found before any is deleted, since a path to the person runs through their other rows.
  const found = [];
  for (const { path, script } of owners) {
    const theirs = `SELECT number FROM (${script.statements.at(-1)}) AS t(number, id) WHERE CAST(id AS varchar) = ${standard.string(id)}`;
    found.push({ path, numbers: (await engine.query(theirs)).map(Number) });
  }
  const rows = found.reduce((sum, { numbers }) => sum + numbers.length, 0);
  if (rows === 0) {
    throw new HushqlError({
      code: 'nobody-to-remove',
      message: chosen ? `no row of the query’s tables belongs to ${idName} \`${id}\`` : 'no row passes the query',
      hint: chosen ? 'name somebody else, or leave the box empty' : 'name somebody, or loosen the query’s filter',
    });
  }
  await engine.query('BEGIN');
  try {
    for (const { path, numbers } of found.filter(({ numbers }) => numbers.length > 0)) {
      await engine.query(`DELETE FROM ${nameOf(path)} WHERE ${standard.identifier(ROW_NUMBER)} IN (${numbers})`);
    }
    await work({ id, idName, rows });
  } finally {
    await engine.query('ROLLBACK');
  }
}
