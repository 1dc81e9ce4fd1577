import { postgres } from '@hushql/dialect-postgres';
import { connect, type Driver } from '@hushql/render';
import { type Engine, openEngine } from './engine.ts';

/** The types bigint, date, timestamp and timestamptz, which are taken as text. */
const parsers = Object.fromEntries([20, 1082, 1114, 1184].map((oid) => [oid, String]));

/** PostgreSQL's own table of cases. That of PGlite's C library gives ß a capital, which no server does. */
const LOCALE = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

const driver: Driver = {
  dialect: postgres,
  async open() {
    const { PGlite } = await import('@electric-sql/pglite');
    const db = await PGlite.create({ initDbStartParams: LOCALE });
    await db.exec("SET TimeZone = 'UTC'; SET enable_nestloop = off");
    async function execute(statements: readonly string[], secret: string | undefined) {
      for (const statement of statements.slice(0, -1)) await db.exec(statement);
      const values = secret === undefined ? [] : [secret];
      return (await db.query<unknown[]>(statements.at(-1) ?? '', values, { rowMode: 'array', parsers })).rows;
    }
    return connect('PGlite', { execute, cancel: () => undefined, close: () => db.close() });
  },
};

/** An empty PostgreSQL in this process. Its tables have no prefix. */
export function openPglite(): Promise<Engine> {
  return openEngine({ driver, url: 'memory://', prefix: '' });
}
