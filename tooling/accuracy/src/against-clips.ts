import { type Findings, figure, median, openDuck, table } from '@hushql/bench';
import { tpch } from '@hushql/tpch';
import type { PolicyInput } from 'hushql';
import { ONE_THREAD } from './datasets.ts';
import { errorOf } from './error.ts';
import { bestFixedClip } from './fixed-clip.ts';
import { type SetName, sqlOf } from './queries.ts';
import { meanRatio, type Ratio, ratioToBest } from './ratio.ts';
import { DELTA, privateRuns, type Selection } from './runs.ts';
import { percent, withInterval } from './show.ts';

/** A count or a sum over rows of (unit, kind, amount), by kind where there are several. */
interface Case {
  readonly name: string;
  readonly rows: string;
  readonly aggregate: 'count(*)' | 'sum(amount)';
  readonly kinds: number;
}

/** SQL for a uniform number in (0, 1) that its arguments decide. */
const uniform = (...seeds: string[]) =>
  `((md5_number_lower(concat_ws(' ', ${seeds.join(', ')})) % 1e9::bigint + 0.5) / 1e9)`;
const draws = (...seeds: string[]) => {
  const [u, v] = [uniform(...seeds, '1'), uniform(...seeds, '2')];
  return {
    between: (low: number, high: number) => `${low} + ${high - low} * ${u}`,
    exponential: (mean: number) => `-${mean} * ln(${u})`,
    lognormal: (middle: number, sigma: number) =>
      `${middle} * exp(${sigma} * sqrt(-2 * ln(${u})) * cos(2 * pi() * ${v}))`,
    pareto: (least: number, shape: number) => `${least} * pow(${u}, -1 / ${shape})`,
  };
};
const [perUnit, perRow] = [draws('unit'), draws('unit', 'n', "'amount'")];

function drawn(name: string, units: number, rowsPerUnit: string, amount?: string, kinds = 1): Case {
  const numbered = `SELECT unit, unnest(range(ceil(${rowsPerUnit})::bigint)) AS n FROM range(${units}) AS units(unit)`;
  const kind = `1 + floor(${kinds} * ${uniform('unit', 'n', "'kind'")})::bigint`;
  const rows = `SELECT unit, ${kind} AS kind, (${amount ?? 1})::double AS amount FROM (${numbered})`;
  return { name, rows, aggregate: amount ? 'sum(amount)' : 'count(*)', kinds };
}

const CASES: Readonly<Record<SetName, readonly Case[]>> = {
  tuning: [
    drawn('count-geometric-3', 10_000, perUnit.exponential(3)),
    drawn('count-pareto-2', 10_000, perUnit.pareto(1, 2)),
    drawn('count-lognormal-4-groups', 20_000, perUnit.lognormal(2, 0.8), undefined, 4),
    drawn('sum-uniform', 10_000, perUnit.between(0, 4), perRow.between(0, 70)),
    drawn('sum-lognormal-1', 10_000, '1', perRow.lognormal(300, 1)),
    drawn('sum-pareto-1.8-3-groups', 20_000, perUnit.exponential(2), perRow.pareto(5, 1.8), 3),
  ],
  report: [
    drawn('count-uniform-12', 10_000, perUnit.between(0, 12)),
    drawn('count-geometric-5-groups', 10_000, perUnit.exponential(6), undefined, 5),
    drawn('count-pareto-1.5', 20_000, perUnit.pareto(1, 1.5)),
    drawn('sum-exponential', 10_000, perUnit.exponential(3), perRow.exponential(40)),
    drawn('sum-lognormal-1.5', 30_000, '1', perRow.lognormal(2000, 1.5)),
    drawn('sum-pareto-2.5-6-groups', 10_000, perUnit.lognormal(3, 0.5), perRow.pareto(0.2, 2.5), 6),
    {
      name: 'sum-tpch-order-value',
      rows: 'SELECT o_custkey AS unit, 1 AS kind, o_totalprice::double AS amount FROM orders',
      aggregate: 'sum(amount)',
      kinds: 1,
    },
  ],
};

const POLICY: PolicyInput = {
  version: 1,
  tables: { events: { privacy_unit: 'unit', columns: { unit: 'integer', kind: 'integer', amount: 'float' } } },
};
const TARGET = { mean: 2, worst: 2.5 };

/** hushql's median error with nothing declared, over that of the best fixed clip in hindsight. */
export async function againstClips({ set, only, epsilons, runs = 100 }: Selection): Promise<Findings> {
  const duck = await openDuck(tpch(0.1).path, ONE_THREAD);
  const results: { cells: string[]; ratio: Ratio; where: string }[] = [];
  for (const { name, rows, aggregate, kinds } of CASES[set].filter(({ name }) => only.test(name))) {
    await duck.rows(`CREATE OR REPLACE TABLE events AS ${rows}`);
    const listed = Array.from({ length: kinds }, (_, i) => i + 1);
    const keys = kinds > 1 ? ['kind'] : [];
    const sql = sqlOf({
      aggregates: [aggregate],
      keys,
      from: kinds > 1 ? `events WHERE kind IN (${listed})` : 'events',
    });
    const plain = await duck.rows(sql);
    const sums = listed.map((kind) => `${aggregate} FILTER (kind = ${kind})`);
    const units = (await duck.rows(`SELECT ${sums} FROM events GROUP BY unit`)).map((row) => row.map(Number));
    for (const epsilon of epsilons) {
      const errors = (await privateRuns(duck, sql, POLICY, epsilon, runs)).map((run) =>
        errorOf(run, plain, keys.length),
      );
      const best = bestFixedClip(units, epsilon, DELTA);
      const ratio = ratioToBest(errors, [[best.error]], results.length);
      const cells = [
        `\`${name}\``,
        figure(units.length),
        `${epsilon}`,
        percent(median(errors)),
        figure(best.clip),
        percent(best.error),
      ];
      results.push({ cells, ratio, where: `\`${name}\` at ε = ${epsilon}` });
    }
  }
  duck.close();
  const details = table(
    ['Case', 'Units', 'ε', 'hushql', 'Best clip', 'Its error', 'Ratio (95% interval)'],
    results.map(({ cells, ratio }) => [...cells, withInterval(ratio)]),
  );
  const [worst] = [...results].sort((a, b) => b.ratio.value - a.ratio.value);
  if (!worst) return { verdicts: [], details };
  const mean = meanRatio(results.map(({ ratio }) => ratio));
  const verdict = {
    measure: 'Nothing declared, 10,000 units or more, against the best fixed clip in hindsight',
    target: `At most ${TARGET.mean} as a geometric mean, ${TARGET.worst} at worst`,
    measured: `${withInterval(mean)}; at worst ${withInterval(worst.ratio)}, ${worst.where}`,
    met: mean.value <= TARGET.mean && worst.ratio.value <= TARGET.worst,
  };
  return { verdicts: [verdict], details };
}
