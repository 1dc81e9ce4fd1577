import { columnsIn, type Relation, ref, rel, x } from '@hushql/core';
import { type Demand, type Grant, UNIT } from '@hushql/rewriter';
import { float, minus, over, type Term, times, within } from '../formula.ts';
import { isSearch, rowBound, searchDemand, valueBound } from '../mechanisms/bounds.ts';
import { capPerUnit } from '../mechanisms/cap.ts';
import { type BoundRequest, boundOf, findBounds } from '../mechanisms/find-bounds.ts';
import { withConstants } from '../mechanisms/keyed.ts';
import { deviationPerScale, marginPerScale, noisySums } from '../mechanisms/noisy-sums.ts';
import { sizesOf } from '../mechanisms/sizes.ts';
import { combinationsPerUnit } from '../ownership/keys.ts';
import { showValue } from '../written.ts';
import { byArgument, type SameArgument, VALUE } from './by-argument.ts';
import { adviceFor, boundNotices, describeCalls } from './describe.ts';
import type { GroupData, Grouping, Measure, Measurement } from './measure.ts';
import { axisOf, cornersOf, cornerWeights, originOf, reachOf } from './moments/corners.ts';
import { answerColumns } from './moments/estimate.ts';
import { isMoment, statisticsOf } from './moments/statistics.ts';

const [LIMIT, REACH] = ['$limit', '$reach'];

/** Keeps rounding in a row's weights from adding up to more than 1. */
const JUST_UNDER_1 = 1 - 2 ** -40;

/**
 * COUNT, SUM, AVG and variances of DISTINCT values.
 *
 * Each unit is capped at L (group, value) pairs, and only then are pairs merged across units, so a unit adds or removes
 * at most L of them. The other order is not private: whether a pair counted against a unit's cap would depend on others.
 */
export const distinctMoments: Measure = {
  accepts: (call) => call.distinct && call.args.length === 1 && isMoment(call),
  plan(calls, grouping) {
    const { ownerless } = grouping.ownership;
    return ownerless?.kind === 'added'
      ? ownerless.problem
      : byArgument(calls, grouping).map((same) => measurement(same, grouping));
  },
};

function measurement({ calls, argument, valuesIn }: SameArgument, grouping: Grouping): Measurement {
  const { input, keys, ownership, settings } = grouping;
  const factors = calls
    .flatMap(({ value }) => statisticsOf(value, input))
    .reduce((most, statistic) => (statistic.factors.length > most.factors.length ? statistic : most)).factors;
  const [factor] = factors;
  const limit = rowBound(pairsPerUnit(argument, grouping), settings.clip && Math.max(1, Math.floor(settings.clip)));
  const reach = factor && valueBound(reachOf(factor), settings.clip !== undefined);
  const purpose = describeCalls(calls, grouping);
  const requests: BoundRequest[] = [];
  if (isSearch(limit))
    requests.push({
      name: LIMIT,
      purpose: `finding the cap for ${purpose}`,
      bound: limit,
      components: [{ name: '$pair', value: x.float(1) }],
      norm: 'l1',
    });
  if (factor && reach && isSearch(reach)) {
    const components = [{ name: '$distance', value: float(minus(x.column(VALUE, argument.type), originOf(factor))) }];
    requests.push({
      name: REACH,
      purpose: `finding the range of ${showValue(argument, input)}`,
      bound: reach,
      components,
      norm: 'max',
    });
  }
  const bounds = requests.map(({ bound }) => bound);
  const forBounds = searchDemand('finding bounds', bounds, 1);
  const forSums: Demand = { kind: 'noise', purpose, weight: 1 };
  const cap: Term = limit.kind === 'declared' ? limit.value : x.column(boundOf(LIMIT), 'float');
  const axes = factors.map((each) =>
    axisOf(each, reach && isSearch(reach) ? x.column(boundOf(REACH), 'float') : undefined),
  );

  function answer({ rows, groups }: GroupData, grantFor: (demand: Demand) => Grant): Relation {
    const grant = grantFor(forSums);
    const pairs = rel.reduce(valuesIn(rows), [UNIT, ...keys, VALUE], [], { label: 'values per unit' });
    const use = { deviation: deviationPerScale(grant) * grant.scale, groups };
    const cells = { relation: pairs, keys, onePerUnit: false, numbered: ownership.eachRow !== undefined };
    const found = forBounds && findBounds(grantFor(forBounds), sizesOf(cells, requests).units, requests, use);
    const capped = capPerUnit(withConstants(pairs, found), [...keys, VALUE], x.cast(float(cap), 'integer'), ownership);
    const merged = withConstants(rel.reduce(capped, [...keys, VALUE], [], { label: 'distinct values' }), found);

    const [axis] = axes;
    const t = axis ? within(over(minus(ref(merged, VALUE), axis.low), axis.width), 0, 1) : 0;
    const sums = {
      count: 1,
      sums: [t, t],
      product: axis && factors.length === 2 ? x.coalesce(float(times(t, t)), 0) : 0,
    };
    const weights = cornerWeights(
      factors,
      axes.map(() => ({ low: 0, width: 1 })),
      sums,
      false,
    );
    const terms = weights.map((weight, i) => ({
      name: `$sum ${i}`,
      value: x.when(x.isNotNull(ref(merged, VALUE)), float(times(weight, over(JUST_UNDER_1, cap)))),
    }));
    const part = {
      terms,
      weight: 1,
      clip: typeof cap === 'number' ? cap : undefined,
      advice: adviceFor(factors, grouping),
    };
    const noisy = withConstants(
      noisySums(grant, { rows: merged, keys, groups, parts: [part], label: 'distinct sums' }),
      found,
    );

    const corners = cornersOf(factors).map((corner, i) => ({ ...corner, weight: times(ref(noisy, `$sum ${i}`), cap) }));
    const reading = { factors, axes, corners, margin: times(marginPerScale(grant) * grant.scale, cap), confined: true };
    return rel.map(noisy, [...rel.keep(noisy, keys), ...calls.flatMap((call) => answerColumns(call, [reading]))], {
      label: 'estimates',
    });
  }

  return { demands: forBounds ? [forBounds, forSums] : [forSums], notices: boundNotices(bounds), answer };
}

function pairsPerUnit(argument: SameArgument['argument'], { input, keys, ownership, groupsPerUnit }: Grouping): number {
  if ([...columnsIn([argument])].every((name) => ownership.constant.has(name) || keys.includes(name)))
    return groupsPerUnit;
  return combinationsPerUnit(rel.extend(input, { [VALUE]: argument }), ownership, [...keys, VALUE]);
}
