import type { AggregateCall, Named } from '@hushql/core';
import { type Bound, rowBound, sumBound, valueBound } from '../../mechanisms/bounds.ts';
import type { Grouping } from '../measure.ts';
import { reachOf } from './corners.ts';
import { covers, type Factor, type Statistic, statisticsOf } from './statistics.ts';

/** A statistic to release, and the calls that it answers. */
export interface Shared extends Statistic {
  /** A sum alone, clipped by its own size and not by the number of rows. */
  readonly isPlainSum: boolean;
  readonly clip: Bound;
  readonly calls: Named<AggregateCall>[];
}

export interface Sharing {
  readonly statistics: readonly Shared[];
  /** For each call, the statistics to estimate it from. */
  readonly sources: ReadonlyMap<Named<AggregateCall>, readonly Shared[]>;
  reachBound(factor: Factor): Bound;
}

/** Picks as few statistics as answer all the calls, where sharing one is no less accurate than paying for two. */
export function shareStatistics(
  calls: readonly Named<AggregateCall>[],
  { input, ownership, settings }: Grouping,
): Sharing {
  const isFixed = settings.clip !== undefined;
  const rows = rowBound(ownership.rowsPerUnit, settings.clip);
  const reachBound = (factor: Factor) => valueBound(reachOf(factor), isFixed);
  const wanted = calls.map((call) => ({ call, statistics: statisticsOf(call.value, input) }));
  const counts = wanted.filter(({ call }) => call.value.fn.name === 'count').flatMap(({ statistics }) => statistics);

  // A range that the query fails to find would take the count with it, and an outlier weighs less in a sum of products.
  const givesCount = ({ factors }: Statistic) =>
    factors.map(reachBound).every(({ kind }) => kind === 'declared' || (kind === 'test' && factors.length === 1));
  const serves = (shared: Shared, statistic: Statistic, name: string) => {
    if (!covers(shared, statistic)) return false;
    if (shared.isPlainSum) return name === 'sum';
    if (name === 'count') return givesCount(shared);
    // Rows times range is a loose clip for a sum unless units have few rows.
    return name !== 'sum' || (rows.kind === 'declared' && (shared.factors.length === 1 || givesCount(shared)));
  };
  const create = (statistic: Statistic, name: string): Shared => {
    const [factor] = statistic.factors;
    const alsoCounts =
      rows.kind === 'declared' && givesCount(statistic) && counts.some((count) => covers(statistic, count));
    if (name !== 'sum' || !factor || alsoCounts) return { ...statistic, isPlainSum: false, clip: rows, calls: [] };
    const magnitude = Math.max(-factor.low, factor.high) || 1;
    return { ...statistic, isPlainSum: true, clip: sumBound(rows, magnitude, isFixed), calls: [] };
  };

  const statistics: Shared[] = [];
  const sources = new Map<Named<AggregateCall>, Shared[]>();
  const rank = ({ value: { fn } }: Named<AggregateCall>) => ['avg', 'sum', 'count'].indexOf(fn.name);
  for (const { call, statistics: needed } of wanted.toSorted((a, b) => rank(a.call) - rank(b.call))) {
    const chosen = needed.map((statistic) => {
      const shared =
        statistics.find((each) => serves(each, statistic, call.value.fn.name)) ?? create(statistic, call.value.fn.name);
      if (shared.calls.length === 0) statistics.push(shared);
      shared.calls.push(call);
      return shared;
    });
    sources.set(call, chosen);
  }
  return { statistics, sources, reachBound };
}
