import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { HushqlError } from '@hushql/core';
import { connect, type Driver, loadEngine, unreachable } from '@hushql/render';
import { tables } from './catalogue.ts';
import { sqlite } from './index.ts';
import { startProcess } from './process.ts';

/** Opens `sqlite:PATH`. With `:memory:` for a path the database is empty, and a cancelled query empties it again. */
export const driver: Driver = {
  dialect: sqlite,
  tables,
  async open(url, options = {}) {
    const path = /^sqlite3?:(?:\/\/)?(.+)$/is.exec(url)?.[1];
    if (path === undefined) {
      throw new HushqlError({
        code: 'invalid-url',
        message: 'this is not a SQLite URL',
        hint: 'write it as sqlite:PATH',
      });
    }
    const library = await loadEngine('libsql', async () => createRequire(import.meta.url).resolve('libsql'));
    const readOnly = options.readOnly ?? true;
    const location = path === ':memory:' ? path : `${pathToFileURL(path)}?mode=${readOnly ? 'ro' : 'rwc'}`;
    const cannotOpen = (cause: unknown) =>
      unreachable(
        `the SQLite database ${path}`,
        cause,
        'check that the file exists, can be read, and is a SQLite database',
      );

    let database = startProcess(library, location, readOnly);
    try {
      // Opening a pipe would wait for ever.
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new Error('it is not a file');
      await database.run(['SELECT count(*) FROM sqlite_schema']);
    } catch (cause) {
      await database.kill();
      throw cannotOpen(cause);
    }

    function execute(statements: readonly string[]) {
      if (!database.alive) database = startProcess(library, location, readOnly);
      return database.run(statements);
    }
    const kill = () => database.kill();
    return connect('SQLite', { execute, cancel: kill, close: kill }, options);
  },
};
