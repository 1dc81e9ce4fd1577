import { type AggregateCall, agg, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import { type Grant, UNIT } from '@hushql/rewriter';
import { float, over, plus } from '../formula.ts';
import { TUNING } from '../tuning.ts';
import { binCount, binOf, sizeAt } from './bins.ts';
import { type Search, searchWeight } from './bounds.ts';
import type { Cells } from './clip.ts';
import { series } from './keyed.ts';
import { deviationPerScale, noiseScale, noisySums } from './noisy-sums.ts';
import { BIN, readHistograms } from './read-histogram.ts';

export interface BoundRequest {
  /** The column of the result that holds the bound. */
  readonly name: string;
  readonly purpose: string;
  readonly search: Search;
  /** A unit's size is this norm of these values over all its rows. */
  readonly components: readonly Expr[];
  readonly norm: 'l1' | 'l2' | 'max';
  /** Cutting a unit short biases the answer this many times less than it would bias a sum. 1 by default. */
  readonly tolerance?: number;
}

/** The release that the bounds are for. */
export interface Use {
  /** The standard deviation of its noise, for a bound of 1. */
  readonly deviation: number;
  /** Its groups, from published data; `undefined` where there are no keys. */
  readonly groups: Relation | undefined;
}

const WHICH = '$which';

/**
 * One row of bounds, each where the noise that it brings balances the bias from the units above it.
 *
 * Each is read off a noisy histogram of the units' sizes, on bins √2 apart. The bins are a fixed list, every one is noised
 * whether occupied or not, and a unit counts once, in a bin that its own rows decide. So the sensitivity is 1.
 */
export function findBounds(grant: Grant, cells: Cells, requests: readonly BoundRequest[], use: Use): Relation {
  const sizes = unitSizes(cells, requests);
  const binned = rel.map(
    sizes,
    requests.map(({ name, search }) => ({ name, value: binOf(ref(sizes, name), search) })),
    { label: 'unit bins' },
  );
  // Every histogram is a column over one list of bins, so that the units are read once for all of them.
  const each = rel.cross(binned, series(WHICH, requests.length));
  const bin = x.cases(requests.map(({ name }, i) => [x.eq(ref(each, WHICH), i), ref(each, name)] as const));
  const rows = rel.map(each, [{ name: BIN, value: bin }, ...rel.keep(each, [WHICH])]);
  const parts = requests.map(({ name, purpose, search }, i) => {
    const terms = [{ name, value: x.when(x.eq(ref(rows, WHICH), i), x.float(1)) }];
    return { terms, purpose, weight: searchWeight(search), clip: 1 };
  });
  const groups = series(BIN, Math.max(...requests.map(({ search }) => binCount(search))));
  const histogram = noisySums(grant, { rows, keys: [BIN], groups, parts, label: 'histogram' });
  const readings = requests.map(({ name, search, tolerance = 1 }) => ({
    name,
    search,
    deviation: deviationPerScale(grant) * noiseScale(grant, { weight: searchWeight(search) }, parts),
    cut: TUNING.cutPerDeviation * use.deviation * tolerance,
  }));
  const groupCount = use.groups && rel.reduce(use.groups, [], { $groups: agg.count() }, { label: 'group count' });
  const places = readHistograms(histogram, readings, grant.family, groupCount);
  const bounds = requests.map(({ name, search }) => ({ name, value: boundAt(ref(places, name), search) }));
  return rel.map(places, bounds, { label: 'found bounds' });
}

/** One row for each unit, with its sizes as multiples of each search's `low`. */
function unitSizes({ relation, onePerUnit }: Cells, requests: readonly BoundRequest[]): Relation {
  const perCell = requests.map(({ name, search, components, norm }) => {
    const parts = components.map((part) => x.coalesce(x.abs(float(over(part, search.low))), 0));
    const cut = (size: Expr) => x.clamp(size, x.float(0), x.float((2 * search.high) / search.low));
    return { name, norm, sum: cut(float(plus(...parts))), max: cut(x.greatest(...parts)) };
  });
  const calls = perCell.flatMap(({ name, sum, max }): Named<AggregateCall>[] => [
    { name: `${name} sum`, value: agg.total(sum, 2 ** -24) },
    { name: `${name} max`, value: agg.max(max) },
  ]);
  const units = onePerUnit
    ? rel.map(
        relation,
        perCell.flatMap(({ name, sum, max }) => [
          { name: `${name} sum`, value: sum },
          { name: `${name} max`, value: max },
        ]),
      )
    : rel.reduce(relation, [UNIT], calls, { label: 'unit sizes' });
  const sizes = perCell.map(({ name, norm }) => {
    const [sum, max] = [ref(units, `${name} sum`), ref(units, `${name} max`)];
    // √(ℓ1·max) is at least ℓ2 and seldom much more, and needs no exact sum of squares over so wide a range.
    return { name, value: norm === 'l1' ? sum : norm === 'max' ? max : x.sqrt(x.mul(sum, max)) };
  });
  return rel.map(units, sizes);
}

function boundAt(place: Expr, search: Search): Expr {
  const found = sizeAt(x.add(place, TUNING.headroom), search);
  if (search.kind === 'test') return x.when(x.lt(found, x.float(search.value)), found, x.float(search.value));
  return x.when(x.isNotNull(place), found, search.fallback === null ? null : x.float(search.fallback));
}
