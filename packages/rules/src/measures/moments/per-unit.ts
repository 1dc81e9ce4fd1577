import { type AggregateCall, agg, type Expr, exprKey, type Named, x } from '@hushql/core';
import { float, minus, over, type Term } from '../../formula.ts';
import { LARGEST } from '../../mechanisms/bounds.ts';
import { originOf, type RawSums } from './corners.ts';
import type { Factor, Statistic } from './statistics.ts';

/** Collects the plain sums that statistics need from each unit and group, each once, and refers to them. */
export function perUnitSums() {
  const calls = new Map<string, Named<AggregateCall>>();

  const column = (call: AggregateCall): Expr => {
    const key = `${call.fn.name}(${call.args.map(exprKey)})`;
    const entry = calls.get(key) ?? { name: `$${call.fn.name} ${calls.size}`, value: call };
    calls.set(key, entry);
    return x.column(entry.name, call.type);
  };
  const countOf = ({ rows }: Statistic): Term => float(column(agg.count(rows && x.when(rows, 1))));
  const sumOf = (factor: Factor): Term => x.coalesce(float(column(agg.sum(within(factor, LARGEST)))), 0);

  return {
    calls: () => [...calls.values()],
    sumOf,
    rawSums(statistic: Statistic): RawSums {
      const [a, b] = statistic.factors.map((factor) => float(within(factor, 2 ** 50)));
      const product = a && b ? x.coalesce(column(agg.sum(x.mul(a, b))), 0) : 0;
      return { count: countOf(statistic), sums: statistic.factors.map(sumOf), product };
    },
    /** How far from its origin a value must be able to go: for a mean only the rows' mean matters, else every row. */
    extent(statistic: Statistic, factor: Factor): Expr {
      const origin = originOf(factor);
      if (statistic.factors.length === 1) return float(minus(over(sumOf(factor), countOf(statistic)), origin));
      return column(agg.max(x.abs(float(minus(factor.value, origin)))));
    },
  };
}

function within({ value, low, high }: Factor, limit: number): Expr {
  if (value.type === 'integer' || Math.max(-low, high) <= limit) return value;
  return x.clamp(float(value), x.float(-limit), x.float(limit));
}
