import { type Findings, figure, geometricMean, median, table } from '@hushql/bench';
import { tpch } from '@hushql/tpch';
import { HushqlError, rewrite } from 'hushql';
import { SIMPLE_QUERIES } from './simple-queries.ts';
import { ms, race, type Selection, type Time } from './timing.ts';
import { policy, sqlFrom, tpchSchema } from './tpch-for-peers.ts';

const TARGET_MS = 30;
const WARM_UP_ROUNDS = 5;
/** Rewriting reads no data, but Qrlew takes the tables' columns from a database. */
const SCALE = 0.01;

/** From the text of each TPC-H query to private SQL, in a process that has done so before. */
export async function compiling({ only, rounds }: Selection): Promise<Findings> {
  const standard = tpch(SCALE).queries.map((sql, i) => ({ name: `Q${i + 1}`, sql, isStandard: true }));
  const simple = Object.entries(SIMPLE_QUERIES).map(([name, sql]) => ({ name: `\`${name}\``, sql, isStandard: false }));
  const queries = [...standard, ...simple].filter(({ name, sql }) => only.test(name) && isAccepted(sql));
  const sides = Object.fromEntries(queries.map(({ name, sql }) => [name, () => rewrite(sql, policy)]));
  const best = await race(sides, WARM_UP_ROUNDS + 3 * rounds);
  // Qrlew reads a date only as a bare string.
  const respelt = queries.map(({ sql }) => sql.replace(/CAST\(('[\d-]+') AS date\)/g, '$1'));
  const qrlew = sqlFrom('Qrlew', await tpchSchema(SCALE), respelt, rounds);

  const results = queries.map((query, i) => {
    const other = qrlew[i];
    return {
      ...query,
      own: best[query.name] as Time,
      theirs: other && 'sql' in other ? other.milliseconds : undefined,
    };
  });
  const middle = median(results.filter(({ isStandard }) => isStandard).map(({ own }) => own.wall));
  const ratios = results.flatMap(({ own, theirs }) => (theirs ? [own.wall / theirs] : []));
  const verdict = {
    measure: 'Parse to SQL text, warm, median over TPC-H',
    target: `Under ${TARGET_MS} ms`,
    measured: `${ms({ wall: middle })}; ${figure(geometricMean(ratios))}× Qrlew's time on the ${ratios.length} queries that it accepts`,
    met: middle < TARGET_MS,
  };
  const rows = results.map(({ name, own, theirs }) => [
    name,
    ms(own),
    ms({ wall: own.cpu }),
    theirs ? ms({ wall: theirs }) : 'refuses',
  ]);
  return { verdicts: [verdict], details: table(['Query', 'hushql', 'Its CPU time', 'Qrlew'], rows) };
}

function isAccepted(sql: string): boolean {
  try {
    rewrite(sql, policy);
    return true;
  } catch (error) {
    if (error instanceof HushqlError && error.code === 'rows-not-aggregated') return false;
    throw error;
  }
}
