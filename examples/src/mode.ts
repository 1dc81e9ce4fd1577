// Adds `mode() WITHIN GROUP (ORDER BY value)` over a public list of values. `hushql --plugin dist/mode.js` loads it.
import {
  type AggregateCall,
  type AggregateDef,
  agg,
  anyValue,
  domainOf,
  enumerate,
  type Named,
  type Problem,
  ref,
  rel,
  scopeOf,
  withNull,
  x,
} from '@hushql/core';
import { type Demand, type Rule, UNIT } from '@hushql/rewriter';
import {
  builtinMeasures,
  chooseBest,
  type Grouping,
  joinOnKeys,
  type Measure,
  type Measurement,
  marginOf,
  releaseAggregates,
} from '@hushql/rules';

const mode: AggregateDef = {
  name: 'mode',
  withinGroup: true,
  signatures: (['text', 'integer', 'boolean', 'date'] as const).map((type) => ({ args: [type], returns: type })),
  range: ([values], { type }) => withNull(values ?? anyValue(type), true),
};

const refusal = (message: string, hint: string): Problem => ({ code: 'mode-unbounded', message, hint });

/**
 * The exponential mechanism, where a value scores the number of its rows. The candidates come from the policy and the
 * query alone. A unit keeps `limit` rows, chosen from its own, so it moves the scores of all groups by `limit` at most.
 */
function measure({ name, value: call }: Named<AggregateCall>, grouping: Grouping): Measurement | Problem {
  const { input, keys, ownership, settings } = grouping;
  const value = x.of(call.args[0] ?? null);
  const options = enumerate(withNull(domainOf(value, scopeOf(input.columns)), false), call.type, 1000);
  const limit = Math.ceil(settings.clip ?? ownership.rowsPerUnit);
  if (!options?.length) return refusal('MODE needs a public list of values', 'add WHERE value IN (…)');
  if (limit === Infinity) return refusal('MODE needs a bound on rows per person', 'give one with --clip');
  if (ownership.ownerless?.kind === 'added') return ownership.ownerless.problem;

  const demand: Demand = { kind: 'selection', purpose: 'mode', weight: 1 };
  const cell = [...keys, name];
  const answer: Measurement['answer'] = ({ rows, groups }, grantFor) => {
    const filter = x.and(x.isNotNull(value), call.filter ?? true);
    const values = rel.map(rows, [...rel.keep(rows, [UNIT, ...keys]), { name, value }], { filter });
    const within = { partitionBy: [ref(values, UNIT)], orderBy: cell.map((key) => x.asc(ref(values, key))) };
    const ranked = rel.window(values, { $place: agg.over(agg.rowNumber(), within) });
    const counts = rel.reduce(rel.filter(ranked, x.le(ref(ranked, '$place'), limit)), cell, { $count: agg.count() });

    const listed = rel.values(
      [{ name, type: call.type }],
      options.map((option) => [option]),
    );
    const all = joinOnKeys('left', groups ? rel.cross(groups, listed) : listed, counts, cell);
    const candidates = rel.extend(all, { $score: x.cast(x.coalesce(ref(all, '$count'), 0), 'float') });
    const best = chooseBest(grantFor(demand), { candidates, keys, option: name, score: '$score', sensitivity: limit });
    return rel.extend(best, { [marginOf(name)]: x.literal(null, 'float') });
  };
  return { demands: [demand], answer };
}

const modes: Measure = {
  accepts: (call) => call.fn === mode,
  plan(calls, grouping) {
    const planned = calls.map((call) => measure(call, grouping));
    return planned.find((each) => 'code' in each) ?? planned.filter((each) => 'demands' in each);
  },
};

export const aggregates = [mode];
export const rules: Rule[] = [{ ...releaseAggregates([...builtinMeasures, modes]), name: 'release-modes' }];
