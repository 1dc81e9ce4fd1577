import { type Findings, figure, table } from '@hushql/bench';
import { driver as duckdb } from '@hushql/dialect-duckdb/driver';
import { driver as postgres } from '@hushql/dialect-postgres/driver';
import { driver as spark } from '@hushql/dialect-spark/driver';
import { urlOf } from '@hushql/engines';
import type { Driver } from '@hushql/render';
import { rewrite } from 'hushql';
import { events, eventsPolicy, totalsBy } from './events.ts';
import { ms, race, type Selection } from './timing.ts';

interface Engine {
  readonly name: string;
  readonly driver: Driver;
  readonly url: string;
  /** The rows of the smaller table. */
  readonly rows: number;
  create(table: string, rows: number): string[];
}

export const ENGINES = {
  duckdb: {
    name: 'DuckDB',
    driver: duckdb,
    url: 'duckdb::memory:',
    rows: 200_000,
    create: (table, rows) => [`CREATE TABLE ${table} AS ${events(rows, `range(${rows}) AS numbers(id)`)}`],
  },
  postgres: {
    name: 'PostgreSQL',
    driver: postgres,
    url: urlOf('postgres', 'admin'),
    rows: 50_000,
    create: (table, rows) => [
      `CREATE UNLOGGED TABLE ${table} AS ${events(rows, `generate_series(0::bigint, ${rows - 1}) AS numbers(id)`)}`,
      `ANALYZE ${table}`,
    ],
  },
  spark: {
    name: 'Spark',
    driver: spark,
    url: urlOf('spark', 'admin'),
    rows: 100_000,
    create: (table, rows) => [`CREATE TABLE ${table} USING parquet AS ${events(rows, `range(${rows})`)}`],
  },
} satisfies Record<string, Engine>;

const KEYS = { 'public keys': 'kind', 'private keys': 'place' };
const TARGET = 12;

/** The same queries on ten times the rows, units and private keys, with nothing declared. */
export async function moreRows(engine: Engine, { only, rounds, size }: Selection): Promise<Findings> {
  const connection = await engine.driver.open(engine.url, { readOnly: false });
  const [few, many] = [`speed_few_${process.pid}`, `speed_many_${process.pid}`];
  const count = engine.rows * size;
  const [rows, ratios]: [string[][], number[]] = [[], []];
  try {
    for (const sql of [...engine.create(few, count), ...engine.create(many, 10 * count)]) await connection.query(sql);
    for (const [name, key] of Object.entries(KEYS).filter(([name]) => only.test(name))) {
      const on = (table: string) => {
        const options = { dialect: engine.driver.dialect, secret: 'bound' } as const;
        const { script } = rewrite(totalsBy(key), eventsPolicy('nothing', table), options);
        return () => connection.run(script);
      };
      const plainOn = (table: string) => () => connection.query(totalsBy(key, table));
      const best = await race(
        { plainFew: plainOn(few), plainMany: plainOn(many), few: on(few), many: on(many) },
        rounds,
      );
      const ratio = best.many.wall / best.few.wall;
      ratios.push(ratio);
      rows.push([
        `${engine.name}, ${name}`,
        ...[best.plainFew, best.plainMany, best.few, best.many].map(ms),
        `${figure(ratio)}×`,
      ]);
    }
  } finally {
    for (const table of [few, many]) await connection.query(`DROP TABLE IF EXISTS ${table}`);
    await connection.close();
  }
  const worst = Math.max(...ratios);
  const measure = `Ten times the rows on ${engine.name}, at worst`;
  const sizes = ['Plain', 'Private'].flatMap((side) =>
    [count, 10 * count].map((each) => `${side}, ${figure(each)} rows`),
  );
  return {
    verdicts: [{ measure, target: `At most ${TARGET}×`, measured: `${figure(worst)}×`, met: worst <= TARGET }],
    details: table(['Query', ...sizes, 'Ratio'], rows),
  };
}
