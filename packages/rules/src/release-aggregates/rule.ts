import {
  type AggregateCall,
  agg,
  type Named,
  type Problem,
  type Reduce,
  type Relation,
  ref,
  rel,
  x,
} from '@hushql/core';
import { type Ownership, ownershipOf, type Rule, type RuleContext, type Step } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { marginOf } from '../margins.ts';
import type { GroupData, Grouping, Measure, Measurement } from '../measures/measure.ts';
import { joinOnKeys } from '../mechanisms/keyed.ts';
import { combinationsPerUnit, determinesUnit } from '../ownership/keys.ts';
import { showCall } from '../written.ts';
import { cellsOf } from './cells.ts';
import { groupSourceOf, thresholding } from './groups.ts';
import { ignores } from './unmatched.ts';

const ROWS = '$rows';

const EMPTY_HIDDEN = {
  code: 'small-groups-hidden',
  message: 'Groups whose count cannot be told from 0 are taken to be empty, and are left out.',
};

/**
 * Answers a GROUP BY across units. The groups are public, and then all are answered whether they have rows or not,
 * or they are released by thresholding. Each aggregate then goes to the first of `measures` that accepts it.
 * Every value in the result comes from a mechanism, and the mechanisms compose.
 */
export function releaseAggregates(measures: readonly Measure[]): Rule {
  return {
    name: 'release-aggregates',
    offers(node, context) {
      if (node.kind !== 'reduce') return [];
      const rows = context.plan(node.input, 'unit-preserving');
      // Groups of one person would all be hidden. They stay exact and private, for a later aggregate.
      if (!rows || node.keys.some((key) => determinesUnit(node.input, ownershipOf(rows), key))) return [];
      const needs = [{ relation: node.input, property: 'unit-preserving' as const, acceptsOwnerless: true }];
      return [{ needs, gives: 'private', prepare: ([input]) => release(node, ownershipOf(input), measures, context) }];
    },
  };
}

function release(
  node: Reduce,
  ownership: Ownership,
  measures: readonly Measure[],
  context: RuleContext,
): Step | Problem {
  const { input, keys } = node;
  const { ownerless } = ownership;
  const grouping = {
    input,
    keys,
    ownership,
    groupsPerUnit: combinationsPerUnit(input, ownership, keys),
    settings: context.settings,
  };
  const source = groupSourceOf(node, context);
  if (ownerless?.kind === 'unmatched') {
    const ignored =
      node.aggregates.length > 0 && node.aggregates.every(({ value }) => ignores(value, ownerless.columns));
    if (!ignored || source.kind === 'private') return ownerless.problem;
  }
  const added = ownerless?.kind === 'added' ? context.plan(ownerless.relation, 'published') : undefined;
  if (ownerless?.kind === 'added' && !added) return ownerless.problem;

  const existenceMatters = node.aggregates.length === 0 || !context.isOnlyShown(node);
  const hidesEmpty = source.kind === 'public' && existenceMatters && ownerless?.kind !== 'unmatched';
  const calls = hidesEmpty ? [...node.aggregates, { name: ROWS, value: agg.count() }] : node.aggregates;
  const threshold = source.kind === 'private' ? thresholding(source.keys, calls, grouping) : undefined;
  const measurements = planMeasures(
    calls.filter((call) => !threshold?.counts.includes(call)),
    measures,
    grouping,
  );
  if ('code' in measurements) return measurements;
  const measured = measurements.flatMap(({ demands }) => demands);
  const forKeys = threshold?.demand(measured.reduce((sum, { weight }) => sum + weight, 0));
  const perUnit = [
    ...new Map(measurements.flatMap((each) => each.perUnit ?? []).map((call) => [call.name, call])).values(),
  ];

  const apply: Step['apply'] = (inputs, grantFor) => {
    const rows = nth(inputs, 0);
    const cells = cellsOf(rows, keys, perUnit, ownership);
    const addedCells = added && rel.reduce(nth(inputs, inputs.length - 1), keys, perUnit, { label: 'added rows' });
    const passed = threshold && forKeys && threshold.release(grantFor(forKeys), cells);
    const publicKeys = source.kind === 'public' ? nth(inputs, 1) : undefined;
    const groups = groupsAmong(passed ?? publicKeys, addedCells, keys);
    // Groups that stay hidden take no part of a unit's clip.
    const shown = (relation: Relation) => (passed && groups ? joinOnKeys('semi', relation, groups, keys) : relation);
    const data: GroupData = { rows: shown(rows), cells: shown(cells), groups, added: addedCells };

    const answers = [
      ...(passed && threshold.counts.length > 0 ? [passed] : []),
      ...measurements.map((each) => each.answer(data, grantFor)),
    ];
    const [first = groups ?? rel.values([], [[]]), ...others] = answers;
    const all = others.reduce((left, right) => joinOnKeys('inner', left, right, keys), first);
    const margins = context.settings.margins ? node.aggregates.map(({ name }) => marginOf(name)) : [];
    const filter = hidesEmpty ? x.gt(ref(all, ROWS), x.mul(ref(all, marginOf(ROWS)), 2)) : undefined;
    return rel.map(
      all,
      [
        ...rel.keep(
          all,
          node.columns.map(({ name }) => name),
        ),
        ...rel.keep(all, margins),
      ],
      { filter, label: 'released' },
    );
  };

  return {
    demands: forKeys ? [forKeys, ...measured] : measured,
    notices: [
      ...(threshold ? [threshold.notice] : hidesEmpty ? [EMPTY_HIDDEN] : []),
      ...measurements.flatMap((each) => each.notices ?? []),
    ],
    uses: [...(source.kind === 'public' ? [source.plan] : []), ...(added ? [added] : [])],
    apply,
  };
}

function groupsAmong(
  released: Relation | undefined,
  added: Relation | undefined,
  keys: readonly string[],
): Relation | undefined {
  const keysOf = (relation: Relation) => rel.map(relation, rel.keep(relation, keys));
  return released && (added ? rel.set('union', false, keysOf(released), keysOf(added)) : keysOf(released));
}

function planMeasures(
  calls: readonly Named<AggregateCall>[],
  measures: readonly Measure[],
  grouping: Grouping,
): Measurement[] | Problem {
  const measureOf = ({ value }: Named<AggregateCall>) => measures.find((measure) => measure.accepts(value));
  const unanswered = calls.find((call) => !measureOf(call));
  if (unanswered) return noPrivateForm(unanswered.value, grouping);
  const measurements: Measurement[] = [];
  for (const measure of measures) {
    const own = calls.filter((call) => measureOf(call) === measure);
    const planned = own.length > 0 ? measure.plan(own, grouping) : [];
    if ('code' in planned) return planned;
    measurements.push(...planned);
  }
  return measurements;
}

function noPrivateForm(call: AggregateCall, { input }: Grouping): Problem {
  if (call.fn.name === 'single') {
    return {
      code: 'rows-not-aggregated',
      message: 'this subquery would pick a value out of individual private rows',
      hint: "give it an aggregate such as avg(…), or match it to the outer query on the person's id",
    };
  }
  return {
    code: 'aggregate-not-private',
    message: `${showCall(call, input)} has no private form across people`,
    hint: 'use it within a person (GROUP BY the id), or use COUNT, SUM, AVG, VARIANCE or a percentile of a number or date',
  };
}
