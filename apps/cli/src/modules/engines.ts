import { HushqlError, nearest } from '@hushql/core';
import type { Dialect, Driver } from '@hushql/render';
import type { Importer } from '../context.ts';
import { invalidOption } from '../usage.ts';
import { invalidModule, loadModule } from './load.ts';

interface BuiltIn {
  /** The URL schemes that its driver opens. */
  readonly schemes: readonly string[];
  dialect(): Promise<{ default: Dialect }>;
  driver(): Promise<{ driver: Driver }>;
}

/** An engine's own npm package stays out of the bundle by being an optional or a peer dependency in package.json. */
const BUILT_IN: Readonly<Record<string, BuiltIn>> = {
  duckdb: {
    schemes: ['duckdb'],
    dialect: () => import('@hushql/dialect-duckdb'),
    driver: () => import('@hushql/dialect-duckdb/driver'),
  },
  postgres: {
    schemes: ['postgres', 'postgresql'],
    dialect: () => import('@hushql/dialect-postgres'),
    driver: () => import('@hushql/dialect-postgres/driver'),
  },
  sqlite: {
    schemes: ['sqlite', 'sqlite3'],
    dialect: () => import('@hushql/dialect-sqlite'),
    driver: () => import('@hushql/dialect-sqlite/driver'),
  },
  mysql: {
    schemes: ['mysql', 'mariadb'],
    dialect: () => import('@hushql/dialect-mysql'),
    driver: () => import('@hushql/dialect-mysql/driver'),
  },
  spark: {
    schemes: ['spark', 'hive2', 'jdbc'],
    dialect: () => import('@hushql/dialect-spark'),
    driver: () => import('@hushql/dialect-spark/driver'),
  },
  clickhouse: {
    schemes: ['clickhouse', 'clickhouses', 'http', 'https'],
    dialect: () => import('@hushql/dialect-clickhouse'),
    driver: () => import('@hushql/dialect-clickhouse/driver'),
  },
};

export const DIALECT_NAMES = Object.keys(BUILT_IN);

export interface Engine {
  readonly dialect: Dialect;
  driver(): Promise<Driver>;
}

/** A built-in engine, or a module that exports a dialect and perhaps a `driver`. */
export async function loadEngine(name: string, host: Importer): Promise<Engine> {
  const builtIn = Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;
  if (builtIn)
    return { dialect: (await builtIn.dialect()).default, driver: async () => (await builtIn.driver()).driver };

  const exports = await loadModule(name, host);
  if (!exports) throw unknownDialect(name);
  const dialect = [exports.default, exports.dialect].find(isDialect);
  if (!dialect) {
    const hint = 'make its default export an object with a `name`, `noise` and the method `read`';
    throw invalidModule(name, 'exports no dialect', hint);
  }
  return {
    dialect,
    async driver() {
      if (hasMethod(exports.driver, 'open')) return exports.driver as Driver;
      throw invalidModule(
        name,
        'exports no `driver`',
        "export one, or run the output of `rewrite` in the engine's client",
      );
    },
  };
}

/** The built-in engine for a database URL. An error never repeats the URL, which may hold a password. */
export function engineNameOf(url: string): string {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1]?.toLowerCase();
  const name = DIALECT_NAMES.find((each) => scheme !== undefined && BUILT_IN[each]?.schemes.includes(scheme));
  if (name) return name;
  const known = Object.values(BUILT_IN).map(({ schemes }) => `\`${schemes[0]}:\``);
  throw invalidOption(
    scheme ? `no built-in driver opens \`${scheme}:\` URLs` : '`--db` is not a URL',
    `start it with one of ${known.join(', ')}, or name a module that has a driver with \`--dialect\``,
  );
}

function unknownDialect(name: string): HushqlError {
  const near = nearest(name, DIALECT_NAMES);
  return new HushqlError({
    code: 'unknown-dialect',
    message: `\`${name}\` is neither a built-in dialect nor a module`,
    hint: near ? `did you mean \`${near}\`?` : `use one of ${DIALECT_NAMES.join(', ')}, or a path such as ./dialect.js`,
  });
}

function isDialect(value: unknown): value is Dialect {
  return hasMethod(value, 'read') && 'name' in value && 'noise' in value;
}

function hasMethod(value: unknown, method: string): value is object {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, method) === 'function';
}
