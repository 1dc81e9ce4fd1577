import { HushqlError } from '@hushql/core';
import type { Driver } from '@hushql/render';
import { tables } from './catalogue.ts';
import { duckdb } from './index.ts';
import { openDatabase } from './session.ts';

export { type FileTable, openFiles } from './files/open.ts';

/** Opens `duckdb:PATH`. With no path, or `:memory:`, the database is empty and in memory. */
export const driver: Driver = {
  dialect: duckdb,
  tables,
  async open(url, options = {}) {
    const path = /^duckdb:(?:\/\/)?(.*)$/is.exec(url)?.[1];
    if (path === undefined) {
      throw new HushqlError({
        code: 'invalid-url',
        message: 'this is not a DuckDB URL',
        hint: 'write it as duckdb:PATH',
      });
    }
    const readOnly = options.readOnly ?? true;
    const inMemory = path === '' || path === ':memory:';
    const database = await openDatabase(inMemory ? ':memory:' : path, {
      ...(readOnly && !inMemory ? { access_mode: 'READ_ONLY' } : {}),
      ...(readOnly ? { enable_external_access: 'false' } : {}),
    });
    return database.connect(options);
  },
};
