import { agg, type Expr, exprKey, type Relation, ref, rel, x } from '@hushql/core';
import type { Family } from '@hushql/rewriter';
import { float, minus, over, plus, type Term, times, within } from '../formula.ts';
import { TUNING } from '../tuning.ts';
import { binCount, MOST_BINS } from './bins.ts';
import type { Search } from './bounds.ts';
import { series, withConstants } from './keyed.ts';

export const BIN = '$bin';

/** One histogram among the columns of a release. */
export interface Reading {
  readonly name: string;
  readonly search: Search;
  /** The standard deviation of each count's noise. */
  readonly deviation: number;
  /** How many units may lie above the bound, for each group that is released. */
  readonly cut: number;
}

/** Noise below this part of a unit is read as if it were this large, so that an exact histogram has no false alarms. */
const FINEST = 0.004;
const MOST_COUNT = 2 ** 36;

/**
 * One row with each histogram's best place for a bound, or NULL where it shows nothing but noise.
 * This reads released values only, so nothing here bears on privacy.
 *
 * Raising a bound adds noise to every group, and gives back what was cut from each unit above it.
 * The two balance where a few units per group are still above, whatever the shape of the data.
 */
export function readHistograms(
  histogram: Relation,
  readings: readonly Reading[],
  family: Family,
  groupCount: Relation | undefined,
): Relation {
  const all = among(readings);
  const places = placeBounds(withEnd(inLongForm(histogram, all), all, family), all, groupCount);
  const each = readings.map(({ name }, i) => ({ name, value: agg.max(all.only(i, ref(places, 'place'))) }));
  return rel.reduce(places, [], each, { label: 'bound places' });
}

/** Tells apart the rows of several histograms, and adds nothing to the SQL for one. */
function among(readings: readonly Reading[]) {
  const which = x.column('which', 'integer');
  const isOne = readings.length === 1;
  return {
    numbers: isOne ? undefined : series(which.name, readings.length),
    keys: isOne ? [] : [which.name],
    partitionBy: isOne ? [] : [which],
    only: (i: number, value: Expr) => (isOne ? value : x.when(x.eq(which, i), value)),
    /** What `of` gives for the row's own histogram. */
    own(of: (reading: Reading) => Term): Expr {
      const [first, ...rest] = readings.map((reading) => float(of(reading))) as [Expr, ...Expr[]];
      const others = rest.map((value, i) => [x.eq(which, i + 1), value] as const);
      return x.cases(
        others.filter(([, value]) => exprKey(value) !== exprKey(first)),
        first,
      );
    },
  };
}

type Histograms = ReturnType<typeof among>;

/** The scale of Laplace noise that is as wide as a histogram's. */
const noiseOf = ({ deviation }: Reading) => Math.max(deviation / Math.SQRT2, FINEST);

/** A row for each histogram and bin. Counts are multiples of `noiseOf`. */
function inLongForm(histogram: Relation, all: Histograms): Relation {
  const rows = withConstants(histogram, all.numbers);
  const count = all.own((reading) => over(ref(rows, reading.name), noiseOf(reading)));
  const outputs = [
    ...rel.keep(rows, all.keys),
    { name: 'bin', value: ref(rows, BIN) },
    { name: 'count', value: within(count, -MOST_COUNT, MOST_COUNT) },
  ];
  const filter =
    all.numbers &&
    x.lt(
      float(ref(rows, BIN)),
      all.own(({ search }) => binCount(search)),
    );
  return rel.map(rows, outputs, { filter, label: 'histogram counts' });
}

/** Fewer than there are: the units that are cut may crowd into a few groups, and others may be empty. */
function groupsToCutFor(count: Expr): Expr {
  return x.exp(x.mul(x.ln(x.clamp(float(count), 1, TUNING.mostGroupsToCutFor)), TUNING.groupsExponent));
}

/**
 * Adds `end`, the first bin above the data that can be seen. It starts from the fullest bin, or from a higher one
 * that stands out, and walks up while the next bin, or the next three, seem occupied. The further off a lone bin is, the more a false
 * alarm would cost, and the more it has to stand out.
 */
function withEnd(counts: Relation, { partitionBy, own }: Histograms, family: Family): Relation {
  const at = (name: string) => x.column(name, ['bin', 'peak', 'start'].includes(name) ? 'integer' : 'float');
  const overAll = (call: typeof agg.max, test: Expr, value: Expr) =>
    agg.over(call(x.when(test, value)), { partitionBy });
  // Noise alone passes the level for `surprise` about once in e^surprise bins, in one bin or in three together.
  const levelFor = (surprise: Expr) => (family === 'laplace' ? surprise : x.mul(x.sqrt(surprise), 2));

  const frame = { unit: 'rows', start: 0, end: 2 } as const;
  const three = agg.over(agg.total(at('count'), 1 / 16), { partitionBy, orderBy: [x.asc(at('bin'))], frame });
  const pooled = rel.extend(rel.window(counts, { three }, { label: 'three bins' }), {
    evidence: x.greatest(at('count'), x.div(at('three'), family === 'laplace' ? 1.32 : Math.sqrt(3))),
  });

  const evidence = at('evidence');
  const sixteenths = x.cast(x.floor(x.mul(within(evidence, 0, 4 * MOST_COUNT), 16)), 'integer');
  const isPeak = x.gt(evidence, levelFor(own(({ search }) => Math.log(binCount(search) / TUNING.falsePeak))));
  const peak = overAll(agg.max, isPeak, x.add(x.mul(sixteenths, MOST_BINS), at('bin')));
  const last = agg.over(agg.max(at('bin')), { partitionBy });
  const peaked = rel.window(pooled, { peak, last }, { label: 'fullest bin' });

  const distance = x.sub(at('bin'), x.mod(at('peak'), MOST_BINS));
  const surprise = plus(
    own(({ search }) => TUNING.loneLevel[search.kind]),
    times(x.abs(distance), Math.LN2 / 2),
  );
  const standsOut = x.gt(evidence, levelFor(float(surprise)));
  const start = overAll(agg.max, x.or(x.eq(distance, 0), x.and(x.gt(distance, 0), standsOut)), at('bin'));
  const started = rel.window(peaked, { start }, { label: 'highest sure bin' });

  const isEmpty = x.and(
    x.gt(at('bin'), at('start')),
    x.le(at('count'), TUNING.occupied.one),
    x.le(at('three'), TUNING.occupied.three),
  );
  const end = overAll(agg.min, x.isNotNull(at('start')), x.when(isEmpty, at('bin'), x.add(ref(started, 'last'), 1)));
  return rel.window(started, { end }, { label: 'first empty bin' });
}

/** For each bin that is seen, `place` is where a bound in it, or beyond the last one, has `cut` units above it. */
function placeBounds(ended: Relation, all: Histograms, groupCount: Relation | undefined): Relation {
  const seen = rel.map(
    ended,
    [
      ...rel.keep(ended, [...all.keys, 'bin', 'end']),
      { name: 'count', value: x.greatest(ref(ended, 'count'), x.float(2 ** -4)) },
    ],
    { filter: x.lt(ref(ended, 'bin'), ref(ended, 'end')), label: 'bins seen' },
  );
  const { partitionBy } = all;
  const [bin, end, count] = [ref(seen, 'bin'), ref(seen, 'end'), ref(seen, 'count')];
  const sum = agg.total(count, 2 ** -4);
  // How fast the counts fall towards the end, from whichever bin that is steepest.
  const fall = agg.max(float(over(x.ln(count), plus(x.greatest(x.sub(end, bin), 1), 0.5))));
  const tails = rel.window(
    seen,
    {
      above: agg.over(sum, { partitionBy, orderBy: [x.desc(bin)] }),
      all: agg.over(sum, { partitionBy }),
      fall: agg.over(fall, { partitionBy }),
    },
    { label: 'units above' },
  );

  const slope = x.greatest(ref(tails, 'fall'), TUNING.slowestFall);
  const groups = groupCount?.columns.map(({ name }) => groupsToCutFor(ref(groupCount, name))) ?? [];
  const cut = times(
    all.own((reading) => Math.max(reading.cut, FINEST) / noiseOf(reading)),
    ...groups,
  );
  const known = rel.extend(withConstants(tails, groupCount), {
    slope,
    unseen: float(over(TUNING.unseenUnits, minus(x.exp(slope), 1))),
    allowed: x.least(float(cut), x.mul(ref(tails, 'all'), TUNING.mostCut)),
  });
  const at = (name: string) => ref(known, name);
  const excess = float(minus(plus(at('above'), at('unseen')), at('allowed')));
  const inBin = float(plus(minus(bin, 1), x.least(float(over(excess, count)), 1)));
  const beyond = float(plus(minus(end, 1), over(x.ln(float(over(at('unseen'), at('allowed')))), at('slope'))));
  const place = x.cases([
    [x.gt(at('unseen'), at('allowed')), beyond],
    [x.gt(excess, 0), inBin],
  ]);
  return rel.map(known, [...rel.keep(known, all.keys), { name: 'place', value: place }], { label: 'places' });
}
