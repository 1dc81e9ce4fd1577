import { bug, type Query } from '@hushql/core';
import type { Dialect, FullDialect, Sql } from './dialect.ts';
import { Compiler } from './emit/compiler.ts';
import { emit } from './emit/script.ts';
import { Speller } from './emit/speller.ts';
import { lower } from './lower/index.ts';
import type { Script } from './script.ts';
import { complete } from './standard/index.ts';

export interface RenderOptions {
  /** `bound` leaves the secret for a driver to bind. `drawn`, the default, gives SQL that runs in any client. */
  readonly secret?: 'bound' | 'drawn' | undefined;
}

/** Writes a query as SQL for one engine. Its result is always sorted. */
export function render(query: Query, dialect: Dialect, options: RenderOptions = {}): Script {
  if (query.names.length !== query.relation.columns.length) throw bug('a query needs one name for each column');
  const speller = new Speller(complete(dialect));
  return emit(lower(query.relation, speller), query.names, speller, options.secret ?? 'drawn');
}

/** The text of SQL that is no query, such as a test's CREATE TABLE. `write` gets the dialect with its defaults filled in. */
export function toText(dialect: Dialect, write: (full: FullDialect) => Sql): string {
  const full = complete(dialect);
  return new Compiler(full).text(write(full));
}
