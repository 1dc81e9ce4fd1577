import { type Findings, figure, geometricMean, type Outcome, table } from '@hushql/bench';
import { HushqlError } from '@hushql/core';
import { driver } from '@hushql/dialect-postgres/driver';
import { urlOf } from '@hushql/engines';
import { rewrite } from 'hushql';
import { SIMPLE_QUERIES } from './simple-queries.ts';
import { ms, race, type Selection } from './timing.ts';
import { type PeerSql, policy, sqlFrom, tpchSchema } from './tpch-for-peers.ts';

const PEERS = [
  { peer: 'Qrlew', target: 0.5 },
  { peer: 'SmartNoise', target: 1 },
] as const;

/** The time that PostgreSQL takes over each tool's SQL. What SmartNoise then does in Python is not counted. */
export async function postgresPeers({ only, rounds, size }: Selection): Promise<Findings> {
  const schema = await tpchSchema(size / 10);
  const chosen = Object.entries(SIMPLE_QUERIES).filter(([name]) => only.test(name));
  const texts = chosen.map(([, sql]) => sql);
  const qualified = texts.map((sql) => sql.replace(/(?<=FROM |JOIN )/g, `${schema}.`));
  const theirs = { Qrlew: sqlFrom('Qrlew', schema, texts), SmartNoise: sqlFrom('SmartNoise', schema, qualified) };
  const connection = await driver.open(urlOf('postgres', 'reader'));
  await connection.query(`SET search_path = ${schema}`);

  const ratios = { Qrlew: [] as number[], SmartNoise: [] as number[] };
  const rows: string[][] = [];
  const faults: string[][] = [];
  for (const [i, [name, sql]] of chosen.entries()) {
    const { script } = rewrite(sql, policy, { dialect: driver.dialect, secret: 'bound' });
    const sides: Record<string, () => unknown> = {
      plain: () => connection.query(sql),
      own: () => connection.run(script),
    };
    for (const { peer } of PEERS) {
      const outcome = theirs[peer][i] as Outcome<PeerSql>;
      const fault =
        'refused' in outcome
          ? outcome.refused
          : await connection.query(`EXPLAIN ${outcome.sql}`).then(() => '', causeOf);
      if (fault) faults.push([peer, `\`${name}\``, fault.replace(/: \[<.*/, '')]);
      else if ('sql' in outcome) sides[peer] = () => connection.query(outcome.sql);
    }
    const { plain, own, ...best } = await race(sides, rounds);
    if (!plain || !own) continue;
    const cells = PEERS.flatMap(({ peer }) => {
      const time = best[peer];
      if (time) ratios[peer].push(own.wall / time.wall);
      return time ? [ms(time), `${figure(own.wall / time.wall)}×`] : ['–', '–'];
    });
    rows.push([`\`${name}\``, ms(plain), ms(own), ...cells]);
  }
  await connection.close();

  const verdicts = PEERS.filter(({ peer }) => ratios[peer].length > 0).map(({ peer, target }) => ({
    measure: `On PostgreSQL against ${peer}'s SQL, geometric mean`,
    target: `At most ${target}×`,
    measured: `${figure(geometricMean(ratios[peer]))}×; at worst ${figure(Math.max(...ratios[peer]))}×`,
    met: geometricMean(ratios[peer]) <= target,
  }));
  const headings = ['Query', 'Plain', 'hushql', ...PEERS.flatMap(({ peer }) => [peer, 'hushql over it'])];
  return { verdicts, details: `${table(headings, rows)}\n\n${table(['Peer', 'Query', 'Left out because'], faults)}` };
}

function causeOf(error: unknown): string {
  return `PostgreSQL rejects its SQL: ${String(error instanceof HushqlError ? error.cause : error)}`;
}
