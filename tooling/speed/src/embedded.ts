import { type Findings, geometricMean, table } from '@hushql/bench';
import { driver } from '@hushql/dialect-duckdb/driver';
import type { Connection } from '@hushql/render';
import { boundedTpchPolicy, tpch, tpchPolicy } from '@hushql/tpch';
import { type PolicyInput, rewrite } from 'hushql';
import { events, eventsPolicy, SUMS, totalsBy } from './events.ts';
import { FLOORS, floor } from './floors.ts';
import { combined, greatest, ms, over, race, type Selection, type Time, times } from './timing.ts';

const HEADINGS = ['Query', 'Plain', 'Floor', 'Bounds declared', 'Over the floor', 'Bounds found', 'Over the floor'];

/** The rewritten query as a driver runs it. The rewriting itself is not timed. */
function privately(connection: Connection, sql: string, policy: PolicyInput) {
  const { script } = rewrite(sql, policy, { secret: 'bound' });
  return () => connection.run(script);
}

interface Contest {
  readonly name: string;
  readonly sql: string;
  readonly floor: string;
  readonly declared: PolicyInput;
  readonly found: PolicyInput;
}

async function againstFloor(connection: Connection, contest: Contest, rounds: number) {
  const sides = {
    plain: () => connection.query(contest.sql),
    floor: () => connection.query(contest.floor),
    declared: privately(connection, contest.sql, contest.declared),
    found: privately(connection, contest.sql, contest.found),
  };
  const best = await race(sides, rounds);
  const [declared, found] = [over(best.declared, best.floor), over(best.found, best.floor)];
  const row = [
    contest.name,
    ms(best.plain),
    ms(best.floor),
    ms(best.declared),
    times(declared),
    ms(best.found),
    times(found),
  ];
  return { declared, found, row };
}

function atMost(measure: string, target: number, ratio: Time) {
  return { measure, target: `At most ${target}×`, measured: times(ratio), met: ratio.wall <= target };
}

export async function tpchOnDuckdb({ only, rounds, size }: Selection): Promise<Findings> {
  const { path, queries } = tpch(size);
  const connection = await driver.open(`duckdb:${path}`);
  const results = [];
  for (const [number, floor] of Object.entries(FLOORS).filter(([number]) => only.test(`Q${number}`))) {
    const sql = queries[Number(number) - 1] ?? '';
    const contest = { name: `Q${number}`, sql, floor, declared: boundedTpchPolicy, found: tpchPolicy };
    results.push(await againstFloor(connection, contest, rounds));
  }
  await connection.close();
  const declared = combined(
    results.map((each) => each.declared),
    geometricMean,
  );
  const found = combined(
    results.map((each) => each.found),
    geometricMean,
  );
  return {
    verdicts: [
      atMost(`TPC-H scale ${size} on DuckDB against the floor, geometric mean, bounds declared`, 1.5, declared),
      atMost('The same, clips found in the query', 2.5, found),
    ],
    details: table(
      HEADINGS,
      results.map(({ row }) => row),
    ),
  };
}

const EVENTS = 2_000_000;

async function withEvents(size: number): Promise<Connection> {
  const connection = await driver.open('duckdb::memory:', { readOnly: false });
  const rows = EVENTS * size;
  await connection.query(`CREATE TABLE events AS ${events(rows, `range(${rows}) AS numbers(id)`)}`);
  return connection;
}

export async function smallUnits({ rounds, size }: Selection): Promise<Findings> {
  const connection = await withEvents(size);
  const contest = {
    name: 'A count and two sums in 8 groups',
    sql: totalsBy('kind'),
    floor: floor('unit', ['kind'], SUMS, 'events'),
    declared: eventsPolicy('bounds'),
    found: eventsPolicy('nothing'),
  };
  const { declared, found, row } = await againstFloor(connection, contest, rounds);
  await connection.close();
  return {
    verdicts: [
      atMost('Many small units against the floor, bounds declared', 2, declared),
      atMost('Many small units against the floor, bounds found', 3, found),
    ],
    details: table(HEADINGS, [row]),
  };
}

export async function eachRow({ only, rounds, size }: Selection): Promise<Findings> {
  const { path, queries } = tpch(size);
  const [items, small] = [await driver.open(`duckdb:${path}`), await withEvents(size)];
  const columns = tpchPolicy.tables.lineitem?.columns ?? {};
  const itemsPolicy: PolicyInput = { version: 1, tables: { lineitem: { privacy_unit: { each_row: true }, columns } } };
  const contests = [
    { name: 'Q1', connection: items, sql: queries[0] ?? '', policy: itemsPolicy },
    { name: 'Q6', connection: items, sql: queries[5] ?? '', policy: itemsPolicy },
    {
      name: 'A count and two sums in 8 groups',
      connection: small,
      sql: totalsBy('kind'),
      policy: eventsPolicy('each row'),
    },
  ];
  const [rows, ratios]: [string[][], Time[]] = [[], []];
  for (const { name, connection, sql, policy } of contests.filter(({ name }) => only.test(name))) {
    const best = await race({ plain: () => connection.query(sql), own: privately(connection, sql, policy) }, rounds);
    ratios.push(over(best.own, best.plain));
    rows.push([name, ms(best.plain), ms(best.own), times(over(best.own, best.plain))]);
  }
  await Promise.all([items.close(), small.close()]);
  return {
    verdicts: [
      atMost('`each_row` with declared ranges against the plain query, at worst', 2, combined(ratios, greatest)),
    ],
    details: table(['Query', 'Plain', 'Private', 'Ratio'], rows),
  };
}
