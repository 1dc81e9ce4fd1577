import { agg, type Expr, type Relation, ref, rel, x } from '@hushql/core';
import type { Grant } from '@hushql/rewriter';
import { float, minus, over, plus, type Term, times } from '../../formula.ts';
import { chooseBest } from '../../mechanisms/choose-best.ts';
import { joinOnKeys, series, withConstants } from '../../mechanisms/keyed.ts';
import { VALUE } from '../by-argument.ts';
import { type Grid, SUBDIVISIONS } from './grid.ts';

/** A row's weight as an integer; a unit's rows add up to at most `WHOLE_UNIT`. */
export const WEIGHT = '$weight';
export const WHOLE_UNIT = 2 ** 30;

const [CELL, LOW, WIDTH] = ['$cell', '$low', '$width'];

export interface Search {
  /** Keys, `VALUE` on the grid's scale, and `WEIGHT`. */
  readonly rows: Relation;
  readonly keys: readonly string[];
  readonly groups: Relation | undefined;
  /** The found bound that `rowsPerUnit` refers to, if any. */
  readonly bounds: Relation | undefined;
  readonly rowsPerUnit: Term;
  readonly grid: Grid;
  readonly fraction: number;
  /** The rank aimed at, in rows beyond `fraction` of all. */
  readonly shift: number;
}

/** Narrows each group's quantile down, with one grant for each round. Gives the keys, and the position as `name`. */
export function searchQuantile(grants: readonly Grant[], search: Search, name: string): Relation {
  const { rows, keys, grid } = search;
  let chosen: Relation | undefined;
  for (const grant of grants) {
    const earlier = chosen;
    const placed = earlier ? joinOnKeys('inner', rows, earlier, keys) : rows;
    const cell = earlier ? subdivisionOf(placed) : grid.cellOf(ref(rows, VALUE));
    const inCells = rel.map(placed, [...rel.keep(placed, [...keys, WEIGHT]), { name: CELL, value: cell }]);
    const best = chooseCell(grant, inCells, earlier ? SUBDIVISIONS : grid.cells, search, grants[0] ?? grant);
    const both = earlier ? joinOnKeys('inner', best, earlier, keys) : best;
    const { low, width } = earlier ? subdivision(both) : grid.extentOf(ref(both, CELL));
    chosen = rel.map(both, [...rel.keep(both, keys), { name: LOW, value: low }, { name: WIDTH, value: width }], {
      label: 'narrowed',
    });
  }
  const last = chosen ?? rows;
  return rel.map(last, [
    ...rel.keep(last, keys),
    { name, value: float(plus(ref(last, LOW), times(ref(last, WIDTH), 0.5))) },
  ]);
}

function subdivisionOf(placed: Relation): Expr {
  const offset = x.sub(ref(placed, VALUE), ref(placed, LOW));
  const inside = x.floor(x.mul(x.div(offset, ref(placed, WIDTH)), SUBDIVISIONS));
  return x.cast(
    x.cases(
      [
        [x.lt(offset, 0), -1],
        [x.ge(offset, ref(placed, WIDTH)), SUBDIVISIONS],
      ],
      x.coalesce(inside, 0),
    ),
    'integer',
  );
}

function subdivision(both: Relation): { low: Expr; width: Expr } {
  const width = x.div(ref(both, WIDTH), SUBDIVISIONS);
  return { low: float(plus(ref(both, LOW), times(width, ref(both, CELL)))), width };
}

/**
 * A cell scores 0 if the rank aimed at falls in it, and otherwise minus the weight in between. A unit of weight w in
 * a group moves both that rank and the weight below any cell the same way by at most w, so a score by at most w;
 * for the median, whose rank moves by w/2, by at most w/2.
 */
function chooseCell(grant: Grant, rows: Relation, cells: number, search: Search, first: Grant): Relation {
  const { keys, groups, bounds, fraction } = search;
  const placed = rel.map(rows, [
    ...rel.keep(rows, [...keys, WEIGHT]),
    { name: CELL, value: x.clamp(ref(rows, CELL), -1, cells) },
  ]);
  const totals = rel.reduce(
    placed,
    [...keys, CELL],
    { [WEIGHT]: agg.sum(ref(placed, WEIGHT)) },
    { label: 'weight per cell' },
  );
  // One more cell at each end holds the rows outside, which count toward ranks and cannot be chosen.
  const numbers = series(CELL, cells + 2);
  const all = withConstants(rel.map(numbers, { [CELL]: x.sub(ref(numbers, CELL), 1) }), groups);
  const filled = joinOnKeys('left', all, totals, [...keys, CELL]);
  const weight = x.coalesce(ref(filled, WEIGHT), 0);
  const partitionBy = keys.map((key) => ref(filled, key));
  const running = {
    $upTo: agg.over(agg.sum(weight), { partitionBy, orderBy: [x.asc(ref(filled, CELL))] }),
    $all: agg.over(agg.sum(weight), { partitionBy }),
  };
  const ranked = withConstants(rel.window(filled, running, { label: 'ranks' }), bounds);

  const units = (value: Expr) => over(value, WHOLE_UNIT);
  const target = targetRank(units(ref(ranked, '$all')), search, first);
  const [below, upTo] = [units(x.sub(ref(ranked, '$upTo'), weight)), units(ref(ranked, '$upTo'))];
  const score = x.neg(x.greatest(float(minus(below, target)), float(minus(target, upTo)), 0));
  const filter = x.and(x.ge(ref(ranked, CELL), 0), x.lt(ref(ranked, CELL), cells));
  const candidates = rel.map(ranked, [...rel.keep(ranked, [...keys, CELL]), { name: '$score', value: score }], {
    filter,
    label: 'scores',
  });
  return chooseBest(grant, {
    candidates,
    keys,
    option: CELL,
    score: '$score',
    sensitivity: fraction === 0.5 ? 0.5 : 1,
  });
}

/** All the empty cells beyond the data score alike, so the target keeps far enough from the ends to outweigh them. */
function targetRank(all: Term, { fraction, shift, rowsPerUnit, grid }: Search, first: Grant): Term {
  const exact = plus(times(fraction, all), over(shift, rowsPerUnit));
  if (fraction === 0.5) return exact;
  const clearance = x.least(
    x.greatest(x.float((2 * Math.log(100 * grid.cells)) / first.epsilon), float(over(0.5, rowsPerUnit))),
    float(times(0.5, all)),
  );
  return x.clamp(float(exact), clearance, float(minus(all, clearance)));
}
