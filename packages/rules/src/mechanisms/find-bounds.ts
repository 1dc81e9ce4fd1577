import { agg, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import type { Grant } from '@hushql/rewriter';
import { TUNING } from '../tuning.ts';
import { binCount, binOf, sizeAt } from './bins.ts';
import { type Search, searchWeight } from './bounds.ts';
import { series } from './keyed.ts';
import { deviationPerScale, type NoisySums, noiseScale, noisySums } from './noisy-sums.ts';
import { BIN, readHistograms } from './read-histogram.ts';
import { stepOf, type Vector } from './sizes.ts';

export interface BoundRequest extends Vector {
  readonly bound: Search;
  readonly purpose: string;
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

const [WHICH, UNITS] = ['$which', '$units'];
const SEES_ONE_UNIT = 0.05;

/** The column of `findBounds`'s result that holds a vector's bound. */
export const boundOf = (vector: string): string => `${vector} bound`;

/**
 * One row of bounds for the `units` of `sizesOf`, each where the noise that it brings balances the bias from the units above it.
 *
 * Each is read off a noisy histogram of the units' sizes, on bins √2 apart. The bins are a fixed list, every one is noised
 * whether occupied or not, and a unit counts once, in a bin that its own rows decide. So the sensitivity is 1.
 */
export function findBounds(grant: Grant, units: Relation, requests: readonly BoundRequest[], use: Use): Relation {
  const bins = requests.map(({ name, bound }) => ({
    name,
    value: binOf(x.mul(ref(units, name), x.float(stepOf(bound) / bound.low)), bound),
  }));
  const { terms, ...rows } = inOneColumn(rel.map(units, bins, { label: 'unit bins' }));
  const parts = requests.map(({ name, purpose, bound: search }) => ({
    terms: terms.filter((term) => term.name === name),
    purpose,
    weight: searchWeight(search),
    clip: 1,
  }));
  const groups = series(BIN, Math.max(...requests.map(({ bound }) => binCount(bound))));
  const histogram = noisySums(grant, { ...rows, keys: [BIN], groups, parts, label: 'histogram' });
  const readings = requests.map(({ name, bound: search, tolerance = 1 }) => ({
    name,
    search,
    deviation: deviationPerScale(grant) * noiseScale(grant, { weight: searchWeight(search) }, parts),
    cut: TUNING.cutPerDeviation * use.deviation * tolerance,
  }));
  const groupCount = use.groups && rel.reduce(use.groups, [], { $groups: agg.count() }, { label: 'group count' });
  const places = readHistograms(histogram, readings, grant.family, groupCount);
  const bounds = readings.map(({ name, search, deviation }) => {
    // Where even one unit would have shown, an empty histogram means that every size is 0, and the lowest bound will do.
    const place = deviation < SEES_ONE_UNIT ? x.coalesce(ref(places, name), 0) : ref(places, name);
    return { name: boundOf(name), value: boundAt(place, search) };
  });
  return rel.map(places, bounds, { label: 'found bounds' });
}

/** Every histogram becomes a term over one column of bins, so that the units are read once for all of them. */
function inOneColumn(binned: Relation): Pick<NoisySums, 'rows' | 'copies'> & { terms: Named<Expr>[] } {
  const names = binned.columns.map(({ name }) => name);
  if (names.length === 1)
    return { rows: rel.rename(binned, () => BIN), terms: names.map((name) => ({ name, value: x.float(1) })) };
  const alike = rel.reduce(binned, names, { [UNITS]: agg.count() }, { label: 'units alike' });
  const each = rel.cross(alike, series(WHICH, names.length));
  const isFor = (i: number) => x.eq(ref(each, WHICH), i);
  const bin = x.cases(names.map((name, i) => [isFor(i), ref(each, name)] as const));
  const rows = rel.map(each, [{ name: BIN, value: bin }, ...rel.keep(each, [WHICH, UNITS])]);
  return {
    rows,
    copies: ref(rows, UNITS),
    terms: names.map((name, i) => ({ name, value: x.when(isFor(i), x.float(1)) })),
  };
}

function boundAt(place: Expr, search: Search): Expr {
  const found = sizeAt(x.add(place, TUNING.headroom), search);
  if (search.kind === 'test') return x.when(x.lt(found, x.float(search.value)), found, x.float(search.value));
  return x.when(x.isNotNull(place), found, search.fallback === null ? null : x.float(search.fallback));
}
