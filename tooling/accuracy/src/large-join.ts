import { type Findings, median, openDuck, quantile } from '@hushql/bench';
import { tpch, tpchPolicy } from '@hushql/tpch';
import { errorOf } from './error.ts';
import { privateRuns, type Selection } from './runs.ts';
import { percent } from './show.ts';

const SQL =
  'SELECT sum(l_quantity) FROM customer JOIN orders ON c_custkey = o_custkey JOIN lineitem ON o_orderkey = l_orderkey';
const TARGET = 0.0002;

/** The error of one sum over six million rows, with no bound on a customer's rows. */
export async function largeJoin({ runs = 21 }: Selection): Promise<Findings> {
  const duck = await openDuck(tpch(1).path);
  const plain = await duck.rows(SQL);
  const errors = (await privateRuns(duck, SQL, tpchPolicy, 0.8, runs)).map((answer) => errorOf(answer, plain, 0));
  duck.close();
  const verdict = {
    measure: 'TPC-H scale 1, ε = 0.8, `sum(l_quantity)` over customer ⋈ orders ⋈ lineitem',
    target: `Under ${percent(TARGET)}`,
    measured: percent(median(errors)),
    met: median(errors) < TARGET,
  };
  const [low, high, most] = [0.25, 0.75, 1].map((share) => percent(quantile(errors, share)));
  return {
    verdicts: [verdict],
    details: `Of ${runs} runs, the middle half erred by ${low} to ${high}, and the worst by ${most}.`,
  };
}
