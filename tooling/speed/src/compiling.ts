import { type Findings, figure, median, table } from '@hushql/bench';
import { tpch } from '@hushql/tpch';
import { HushqlError, rewrite } from 'hushql';
import { combined, ms, race, type Selection, type Time } from './timing.ts';
import { policy, sqlFrom, tpchSchema } from './tpch-for-peers.ts';

const TARGET_MS = 30;
const WARM_UP_ROUNDS = 5;
/** Rewriting reads no data, but Qrlew takes the tables' columns from a database. */
const SCALE = 0.01;

/** From the text of each TPC-H query to private SQL, in a process that has done so before. */
export async function compiling({ only, rounds }: Selection): Promise<Findings> {
  const queries = tpch(SCALE)
    .queries.map((sql, i) => ({ name: `Q${i + 1}`, sql }))
    .filter(({ name, sql }) => only.test(name) && isAccepted(sql));
  const sides = Object.fromEntries(queries.map(({ name, sql }) => [name, () => rewrite(sql, policy)]));
  const best = await race(sides, WARM_UP_ROUNDS + 3 * rounds);
  const qrlew = sqlFrom(
    'Qrlew',
    await tpchSchema(SCALE),
    queries.map(({ sql }) => sql),
    rounds,
  );

  const middle = combined(Object.values(best), median);
  const theirs = qrlew.flatMap((outcome) => ('refused' in outcome ? [] : [outcome.milliseconds]));
  const beside =
    theirs.length > 0 ? `${ms({ wall: median(theirs) })} on the ${theirs.length} that it accepts` : 'accepts none';
  const rows = queries.map(({ name }, i) => {
    const [own, other] = [best[name] as Time, qrlew[i]];
    return [
      name,
      ms(own),
      `${figure(own.cpu)} ms`,
      other && 'sql' in other ? ms({ wall: other.milliseconds }) : 'refuses',
    ];
  });
  const verdict = {
    measure: 'Parse to SQL text, warm, median over TPC-H',
    target: `Under ${TARGET_MS} ms`,
    measured: `${ms(middle)} on ${queries.length} queries; Qrlew ${beside}`,
    met: middle.wall < TARGET_MS,
  };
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
