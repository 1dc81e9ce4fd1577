import {
  type AggregateCall,
  agg,
  domainOf,
  isNumber,
  isTemporal,
  type Notice,
  narrow,
  type Relation,
  ref,
  rel,
  scopeOf,
  x,
} from '@hushql/core';
import { type Demand, type Grant, UNIT } from '@hushql/rewriter';
import { float, type Term } from '../../formula.ts';
import { marginOf } from '../../margins.ts';
import { isSearch, rowBound, searchDemand } from '../../mechanisms/bounds.ts';
import { type BoundRequest, boundOf, findBounds } from '../../mechanisms/find-bounds.ts';
import { joinOnKeys, withConstants } from '../../mechanisms/keyed.ts';
import { sizesOf } from '../../mechanisms/sizes.ts';
import { TUNING } from '../../tuning.ts';
import { showCall, showValue } from '../../written.ts';
import { byArgument, type SameArgument, VALUE } from '../by-argument.ts';
import type { GroupData, Grouping, Measure, Measurement } from '../measure.ts';
import { gridFor } from './grid.ts';
import { searchQuantile, WEIGHT, WHOLE_UNIT } from './search.ts';

const ROWS = '$rows per unit';

const APPROXIMATE: Notice = {
  code: 'quantile-approximate',
  message:
    'A median or percentile is chosen from a fixed grid, near the right rank. It has no margin, and for a group of very few people it can be any value.',
};

const EXTREME: Notice = {
  code: 'extreme-as-quantile',
  message: "MIN and MAX would each be one person's value, so they are answered by a very low or very high percentile.",
};

/**
 * Medians, percentiles, MIN and MAX by the exponential mechanism. The answer is chosen among a public grid, never among
 * values from the data. A unit's rows weigh at most 1 over all groups together, and an empty group is no special case.
 */
export const quantiles: Measure = {
  accepts(call) {
    const type = call.args[0]?.type;
    return aimOf(call) !== undefined && type !== undefined && (isNumber(type) || isTemporal(type));
  },
  plan(calls, grouping) {
    const { ownerless } = grouping.ownership;
    return ownerless?.kind === 'added'
      ? ownerless.problem
      : byArgument(calls, grouping).map((same) => measurement(same, grouping));
  },
};

/** The rank that a call asks for: a fraction of all rows, and a part of one row more. */
function aimOf({ fn, args: [, given], distinct }: AggregateCall): { fraction: number; shift: number } | undefined {
  const interpolated = (fraction: number) => ({ fraction, shift: 0.5 - fraction });
  if (fn.name === 'min' || fn.name === 'max') return interpolated(fn.name === 'min' ? 0 : 1);
  if (distinct) return undefined;
  if (fn.name === 'median') return interpolated(0.5);
  const fraction = given?.kind === 'literal' && typeof given.value === 'number' ? given.value : Number.NaN;
  if (!(fraction >= 0 && fraction <= 1)) return undefined;
  if (fn.name === 'percentile_disc') return { fraction, shift: -0.02 };
  return fn.name === 'percentile_cont' ? interpolated(fraction) : undefined;
}

function measurement(
  { calls, argument, valuesIn }: SameArgument,
  { input, keys, ownership, settings }: Grouping,
): Measurement {
  const filter = calls[0]?.value.filter;
  const grid = gridFor(
    argument.type,
    domainOf(argument, filter ? narrow(scopeOf(input.columns), filter) : scopeOf(input.columns)),
  );
  const bound = rowBound(ownership.rowsPerUnit, settings.clip);
  const forBound = searchDemand(`finding how many values of ${showValue(argument, input)} a person has`, [bound], 1);
  const searches = calls.flatMap((call) => {
    const demands = grid.rounds.map(
      (weight): Demand => ({ kind: 'selection', purpose: showCall(call.value, input), weight }),
    );
    const aim = aimOf(call.value);
    return aim ? [{ ...call, aim, demands }] : [];
  });

  function foundRows(relation: Relation, groups: Relation | undefined, grantFor: (demand: Demand) => Grant) {
    const [firstRound] = searches.flatMap(({ demands }) => demands);
    if (!forBound || !firstRound || !isSearch(bound)) return undefined;
    const components = [{ name: '$row', value: x.float(1) }];
    const requests: BoundRequest[] = [{ name: ROWS, purpose: forBound.purpose, bound, components, norm: 'l1' }];
    const { units } = sizesOf(
      { relation, keys, onePerUnit: false, numbered: ownership.eachRow !== undefined },
      requests,
    );
    const deviation = TUNING.meanTolerance / grantFor(firstRound).epsilon;
    return findBounds(grantFor(forBound), units, requests, { deviation, groups });
  }

  function answer({ rows, groups }: GroupData, grantFor: (demand: Demand) => Grant): Relation {
    const positions = valuesIn(rows, grid.position(argument));
    const values = rel.filter(positions, x.isNotNull(ref(positions, VALUE)));
    const bounds = foundRows(values, groups, grantFor);
    const rowsPerUnit: Term = bound.kind === 'declared' ? Math.max(bound.value, 1) : x.column(boundOf(ROWS), 'float');
    const owned = agg.over(agg.count(), { partitionBy: [ref(values, UNIT)] });
    const counted = withConstants(
      ownership.eachRow?.single ? rel.extend(values, { $owned: x.literal(1) }) : rel.window(values, { $owned: owned }),
      bounds,
    );
    const weight = x.cast(
      x.floor(x.div(x.float(WHOLE_UNIT), x.greatest(float(ref(counted, '$owned')), float(rowsPerUnit), 1))),
      'integer',
    );
    const weighted = rel.map(counted, [...rel.keep(counted, [...keys, VALUE]), { name: WEIGHT, value: weight }], {
      label: 'weighted values',
    });

    const answers = searches.map(({ name, value: { type }, aim, demands }): Relation => {
      const found = searchQuantile(
        demands.map(grantFor),
        { rows: weighted, keys, groups, bounds, rowsPerUnit, grid, ...aim },
        name,
      );
      const margin = { name: marginOf(name), value: x.literal(null, isNumber(type) ? type : 'float') };
      return rel.map(found, [...rel.keep(found, keys), { name, value: grid.valueAt(ref(found, name), type) }, margin], {
        label: 'quantile',
      });
    });
    return answers.reduce((left, right) => joinOnKeys('inner', left, right, keys));
  }

  const notices = calls.map(({ value }) =>
    value.fn.name === 'min' || value.fn.name === 'max' ? EXTREME : APPROXIMATE,
  );
  return { demands: [...(forBound ? [forBound] : []), ...searches.flatMap(({ demands }) => demands)], notices, answer };
}
