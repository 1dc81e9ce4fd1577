import { normalUpperQuantile } from '@hushql/accountant';
import { type AggregateCall, agg, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import { type Grant, UNIT } from '@hushql/rewriter';
import { float, over, plus, times } from '../formula.ts';
import { TUNING } from '../tuning.ts';
import { type Search, searchWeight } from './bounds.ts';
import type { Cells } from './clip.ts';
import { series } from './keyed.ts';
import { noiseScale, noisySums } from './noisy-sums.ts';

export interface BoundRequest {
  /** The column of the result that holds the bound. */
  readonly name: string;
  readonly purpose: string;
  readonly search: Search;
  /** A unit's size is this norm of these values over all its rows. */
  readonly components: readonly Expr[];
  readonly norm: 'l1' | 'l2' | 'max';
}

const BIN = '$bin';
const WHICH = '$which';

/**
 * One row of bounds, each just above what nearly all units stay within.
 *
 * Each is read off a noisy histogram of the units' sizes, on bins √2 apart. The bins are a fixed list, every one is noised
 * whether occupied or not, and a unit counts once, in a bin that its own rows decide. So the sensitivity is 1.
 */
export function findBounds(grant: Grant, cells: Cells, requests: readonly BoundRequest[]): Relation {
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
  const groups = series(BIN, Math.max(...requests.map(({ search }) => binCount(search))) + 1);
  const histogram = noisySums(grant, { rows, keys: [BIN], groups, parts, label: 'histogram' });
  const readings = requests.map((request) => ({
    ...request,
    scale: noiseScale(grant, { weight: searchWeight(request.search) }, parts),
  }));
  return readHistogram(histogram, readings, grant);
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

function binCount({ low, high }: Search): number {
  return Math.ceil(2 * Math.log2(high / low)) + 1;
}

/** Units of size 0 need no bound and are in no bin. The end bins take all that lies beyond them. */
function binOf(size: Expr, search: Search): Expr {
  const positive = x.clamp(x.when(x.gt(size, 0), size), x.float(1), x.float(2 ** 100));
  const logarithmic = x.ceil(x.sub(x.mul(x.ln(positive), 2 / Math.LN2), 1e-6));
  // Counts skip some logarithmic bins, and an empty bin would end the walk.
  const bin = search.whole ? x.when(x.le(positive, 6), x.ceil(x.sub(positive, 1 + 1e-6)), logarithmic) : logarithmic;
  return x.cast(x.clamp(bin, x.float(0), x.float(binCount(search) - 1)), 'integer');
}

/** Starts at the fullest bin, or at a higher one that is surely occupied, and walks up while the next bin seems occupied. */
function readHistogram(
  histogram: Relation,
  readings: readonly (BoundRequest & { readonly scale: number })[],
  { family }: Grant,
): Relation {
  const bin = ref(histogram, BIN);
  const walks = readings.map(({ name, search, scale }) => {
    const reach = (chance: number) => {
      const each = chance / binCount(search);
      return scale * (family === 'gaussian' ? normalUpperQuantile(each) : -Math.log(2 * each));
    };
    const level = (noise: number) => x.float(Math.max(noise, 0.5));
    const count = x.when(x.lt(bin, binCount(search)), ref(histogram, name), 0);
    const seesEveryUnit = reach(TUNING.falsePeak) < 0.5;
    return {
      name,
      search,
      count,
      seesEveryUnit,
      peak: level(reach(TUNING.falsePeak)),
      outlier: level(reach(TUNING.falseOutlier)),
      occupied: level(scale),
    };
  });
  const overAll = (name: string, value: Expr) => ({ name, value: agg.over(agg.max(value), {}) });
  const peaks = rel.window(
    histogram,
    walks.map(({ name, count }) => overAll(`${name} peak`, count)),
    { label: 'fullest bin' },
  );
  const starts = walks.map(({ name, count, peak, outlier }) => {
    const isPeak = x.and(x.eq(count, ref(peaks, `${name} peak`)), x.gt(count, peak));
    return overAll(`${name} start`, x.when(x.or(isPeak, x.gt(count, outlier)), bin));
  });
  const started = rel.window(peaks, starts, { label: 'highest sure bin' });
  const stops = walks.map(({ name, count, occupied }) => {
    return {
      name,
      value: agg.min(x.when(x.and(x.gt(bin, ref(started, `${name} start`)), x.le(count, occupied)), bin)),
    };
  });
  const stopped = rel.reduce(started, [], stops, { label: 'first empty bin' });
  const bounds = walks.map(({ name, search, seesEveryUnit }) => {
    const top = x.sub(ref(stopped, name), 1);
    return { name, value: boundAt(seesEveryUnit ? x.coalesce(top, 0) : top, search) };
  });
  return rel.map(stopped, bounds, { label: 'found bounds' });
}

function boundAt(bin: Expr, search: Search): Expr {
  const top = x.cast(x.clamp(bin, 0, binCount(search) - 1), 'float');
  const logarithmic = x.exp(x.mul(top, Math.LN2 / 2));
  const edge = search.whole ? x.when(x.le(top, 5), x.add(top, 1), logarithmic) : logarithmic;
  const widened = (headroom: number) => {
    const bound = float(times(edge, search.low * headroom));
    return search.whole ? x.floor(bound) : bound;
  };
  if (search.kind === 'find')
    return search.fallback === null
      ? widened(TUNING.headroom)
      : x.coalesce(widened(TUNING.headroom), x.float(search.fallback));
  const found = widened(TUNING.testHeadroom);
  return x.when(x.le(found, x.float(search.value / TUNING.testGain)), found, x.float(search.value));
}
