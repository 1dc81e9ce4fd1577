import { type AggregateCall, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import type { Demand, Grant } from '@hushql/rewriter';
import { float, plus, times } from '../../formula.ts';
import { isSearch, searchDemand } from '../../mechanisms/bounds.ts';
import { clipped } from '../../mechanisms/clip.ts';
import { type BoundRequest, boundOf, findBounds } from '../../mechanisms/find-bounds.ts';
import { joinOnKeys, withConstants } from '../../mechanisms/keyed.ts';
import { deviationPerScale, marginPerScale, noiseScale, noisySums } from '../../mechanisms/noisy-sums.ts';
import { sizesOf } from '../../mechanisms/sizes.ts';
import { TUNING } from '../../tuning.ts';
import { showValue } from '../../written.ts';
import { adviceFor, boundNotices, describeCalls, spreadOf } from '../describe.ts';
import type { GroupData, Grouping, Measure, Measurement } from '../measure.ts';
import { axisOf, cornersOf, cornerWeights } from './corners.ts';
import { answerColumns, type Reading } from './estimate.ts';
import { perUnitSums } from './per-unit.ts';
import { type Shared, type Sharing, shareStatistics } from './share.ts';
import { type Factor, isMoment } from './statistics.ts';

/**
 * COUNT, SUM, AVG, variances and covariances, from clipped and noised sums.
 *
 * It takes up to three steps, each a mechanism that reads only the per-unit sums and earlier releases: find the ranges
 * that are unknown, find the clips that are unknown, and release the sums. Privacy rests on the clip alone.
 */
export const moments: Measure = {
  accepts: (call) => isMoment(call) && !call.distinct,
  plan: (calls, grouping) => [measurement(calls, grouping)],
};

function measurement(calls: readonly Named<AggregateCall>[], grouping: Grouping): Measurement {
  const sharing = shareStatistics(calls, grouping);
  const sums = perUnitSums();
  const ranges = rangeRequests(sharing, sums, grouping);
  const vectors = sharing.statistics.map((statistic, i) => vectorOf(statistic, i, ranges, sums, grouping));

  const rangeBounds = [...ranges.values()].map(({ bound }) => bound);
  const clipBounds = sharing.statistics.map(({ clip }) => clip);
  const forRanges = searchDemand('finding ranges', rangeBounds, vectors.length);
  const forClips = searchDemand('finding clips', clipBounds, vectors.length);
  const forSums: Demand = {
    kind: 'noise',
    purpose: describeCalls(calls, grouping),
    weight: vectors.length,
    parts: vectors.length,
    // A declared clip is as large in ℓ2 as in ℓ1, since all of a unit's rows may fall in one group.
    spread: spreadOf(grouping) ** (clipBounds.filter(isSearch).length / vectors.length),
  };

  function answer(data: GroupData, grantFor: (demand: Demand) => Grant): Relation {
    const { keys, ownership } = grouping;
    const grant = grantFor(forSums);
    const onePerUnit = keys.length === 0 || ownership.eachRow?.single === true;
    const shape = { keys, onePerUnit, numbered: ownership.eachRow !== undefined };
    const scale = noiseScale(grant, { weight: 1 }, [forSums]);
    const use = { deviation: deviationPerScale(grant) * scale, groups: data.groups };

    const reaches = [...ranges.values()];
    const foundRanges =
      forRanges &&
      findBounds(grantFor(forRanges), sizesOf({ ...shape, relation: data.cells }, reaches).units, reaches, use);

    const norm = grant.family === 'gaussian' ? 'l2' : 'l1';
    const normed = vectors.map((vector) => ({ ...vector, norm }) as const);
    const sizes = sizesOf({ ...shape, relation: withConstants(data.cells, foundRanges) }, normed);
    const requests = normed.flatMap(({ bound, purpose, ...rest }) =>
      isSearch(bound) ? [{ ...rest, bound, purpose: `finding the clip for ${purpose}` }] : [],
    );
    const foundClips = forClips && findBounds(grantFor(forClips), sizes.units, requests, use);

    const rows = clipped(sizes, foundClips, keys, normed);
    const parts = vectors.map(({ statistic, purpose, components, clip }) => ({
      terms: rel.keep(
        rows,
        components.map(({ name }) => name),
      ),
      weight: 1,
      purpose,
      clip: typeof clip === 'number' ? clip : undefined,
      advice: adviceFor(statistic.factors, grouping),
    }));
    const noisy = withConstants(
      noisySums(grant, { rows, keys, groups: data.groups, parts, label: 'sums' }),
      foundRanges,
      foundClips,
    );

    const known = data.added ? joinOnKeys('left', noisy, data.added, keys) : noisy;
    const margin = marginPerScale(grant) * scale;
    const readings = new Map(
      vectors.map((vector) => [vector.statistic, readingOf(vector, known, margin, data.added !== undefined)]),
    );
    const answers = calls.flatMap((call) =>
      answerColumns(
        call,
        (sharing.sources.get(call) ?? []).flatMap((source) => readings.get(source) ?? []),
      ),
    );
    return rel.map(known, [...rel.keep(known, keys), ...answers], { label: 'estimates' });
  }

  const demands = [forRanges, forClips, forSums].filter((demand) => demand !== undefined);
  return { demands, notices: boundNotices([...rangeBounds, ...clipBounds]), perUnit: sums.calls(), answer };
}

type Sums = ReturnType<typeof perUnitSums>;

const rangeKey = ({ factors }: Shared, factor: Factor) => `${factors.length} ${factor.key}`;

function rangeRequests(
  { statistics, reachBound }: Sharing,
  sums: Sums,
  { input }: Grouping,
): Map<string, BoundRequest> {
  const requests = new Map<string, BoundRequest>();
  for (const statistic of statistics.filter(({ isPlainSum }) => !isPlainSum)) {
    for (const factor of statistic.factors) {
      const [key, search] = [rangeKey(statistic, factor), reachBound(factor)];
      if (requests.has(key) || !isSearch(search)) continue;
      const purpose = `finding the range of ${showValue(factor.value, input)}`;
      requests.set(key, {
        name: `$reach ${requests.size}`,
        purpose,
        bound: search,
        components: [{ name: `$extent ${requests.size}`, value: sums.extent(statistic, factor) }],
        norm: 'max',
      });
    }
  }
  return requests;
}

/** A statistic in terms of the per-unit sums and the bounds that the query finds. */
function vectorOf(
  statistic: Shared,
  index: number,
  ranges: ReadonlyMap<string, BoundRequest>,
  sums: Sums,
  grouping: Grouping,
) {
  const { factors, isPlainSum } = statistic;
  const reaches = factors.map((factor) => ranges.get(rangeKey(statistic, factor))?.name);
  const axes = isPlainSum
    ? undefined
    : factors.map((factor, i) =>
        axisOf(factor, reaches[i] === undefined ? undefined : x.column(boundOf(reaches[i]), 'float')),
      );
  const weights = (confine: boolean) =>
    axes ? cornerWeights(factors, axes, sums.rawSums(statistic), confine) : factors.map(sums.sumOf);
  const components = weights(reaches.some(Boolean)).map(
    (weight, i): Named<Expr> => ({ name: `$sum ${index}.${i}`, value: float(weight) }),
  );
  const [name, bound] = [`$size ${index}`, statistic.clip];
  const isTotal = statistic.calls.some(({ value }) => value.fn.name === 'count' || value.fn.name === 'sum');
  return {
    name,
    statistic,
    purpose: describeCalls(statistic.calls, grouping),
    axes,
    components,
    exactWeights: grouping.ownership.ownerless?.kind === 'added' ? weights(false) : [],
    bound,
    clip: bound.kind === 'declared' ? bound.value : x.column(boundOf(name), 'float'),
    tolerance: isTotal ? 1 : TUNING.meanTolerance,
  };
}

function readingOf(
  { statistic, axes, components, exactWeights, clip }: ReturnType<typeof vectorOf>,
  known: Relation,
  margin: number,
  hasAdded: boolean,
): Reading {
  const shape = cornersOf(axes ? statistic.factors : []);
  const corners = shape.map((corner, i) => {
    const [component, exact] = [components[i], exactWeights[i]];
    const noisy = component ? times(ref(known, component.name), clip) : 0;
    return { ...corner, weight: exact === undefined ? noisy : plus(noisy, x.coalesce(float(exact), 0)) };
  });
  return { factors: statistic.factors, axes, corners, margin: times(margin, clip), confined: !hasAdded };
}
