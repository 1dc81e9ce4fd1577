import { type AggregateCall, agg, type Relation } from '@hushql/core';
import { aggregateCallsOf, grouping, windowing } from './aggregates.ts';
import { type Check, check, chunks, differences, refusalOf, type Suite } from './check.ts';
import { calling, callsOf } from './functions.ts';

/** The other checks pass over what the dialect is said to refuse, so that list has to be exact. */
export function refusalCheck({ engine, functions, aggregates, refuses }: Suite): Check {
  const among = <T>(items: readonly T[], build: (some: readonly T[]) => Relation) =>
    chunks(items, 16)
      .filter((some) => refusalOf(engine, build(some)) !== undefined)
      .flatMap((some) => some.flatMap((item) => refusalOf(engine, build([item])) ?? []));
  const over = (calls: readonly AggregateCall[]) => windowing(calls.map((call) => agg.over(call)));

  return check('refusals: are the ones listed', async () => {
    const calls = aggregates.flatMap(aggregateCallsOf);
    const found = new Set([
      ...among(functions.flatMap(callsOf), calling),
      ...among(
        calls.filter(({ fn }) => !fn.windowOnly),
        grouping,
      ),
      ...among(
        calls.filter(({ fn }) => fn.windowOnly),
        over,
      ),
    ]);
    return differences('the list of refusals', refuses.toSorted(), [...found].sort());
  });
}
