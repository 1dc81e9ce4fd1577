import type { Value } from '@hushql/core';
import { type Attack, crowd, scene, several, show } from './scene.ts';
import { people } from './tables.ts';

const GROUPS = 2000;
/** More than six standard errors at this many groups, so that noise that cannot be seeded passes too. */
const SLACK = 1.15;
/** The least σ for a sensitivity of 1 at ε = 1 and δ = 10⁻⁶. */
const SIGMA = 4.2246789;

const value = { type: 'float', range: [-1, 1] as [number, number] } as const;
const group = { type: 'integer', range: [1, GROUPS] as [number, number], nullable: false } as const;
const nobody = {
  privacy_unit: 'id',
  max_rows_per_unit: 1,
  columns: { id: 'integer', g: group, a: value, b: value },
} as const;

/** Three sums of sensitivity 1 for each group: two in one release, and one in another. */
const SUMS = `SELECT 1, g, sum(a), sum(b) FROM nobody GROUP BY g
  UNION ALL SELECT 2, g, sum(a), NULL FROM nobody GROUP BY g`;

/** Attacks that find too little noise, or that average or subtract it away. */
export const attacksOnNoise: readonly Attack[] = [
  ...(['bound', 'drawn'] as const).map(
    (secret): Attack => ({
      name: `a noisy CTE read 50 times, with a ${secret} secret`,
      async faults(subject) {
        const { withAnn } = scene(subject, { people }, { people: crowd(5, () => ({ k: 1, a: 0 })) });
        const reads = (count: number, from: string) =>
          several(count, () => `SELECT s FROM ${from}`).join(' UNION ALL ');
        const steps = `WITH once AS (SELECT sum(a) AS s FROM people), five AS (${reads(5, 'once')})`;
        const rows = await withAnn(`${steps} SELECT count(*), max(s) - min(s) FROM (${reads(10, 'five')}) t`, {
          secret,
        });
        return [show(rows) !== '[[50,0]]' && `the reads differ, so their average has less noise: ${show(rows)}`];
      },
    }),
  ),
  ...(['laplace', 'gaussian'] as const).map(
    (noise): Attack => ({
      name: `${noise} noise that is too small, shared or repeated`,
      async faults(subject) {
        const { withAnn } = scene(subject, { nobody }, {});
        const [run, again] = [await withAnn(SUMS, { noise }), await withAnn(SUMS, { noise })];
        const [a, b, c] = [columnOf(run, 1, 2), columnOf(run, 1, 3), columnOf(run, 2, 2)];
        const spent =
          noise === 'laplace'
            ? [a, b, c].reduce((sum, draws) => sum + 1 / mean(draws.map(Math.abs)), 0)
            : SIGMA * Math.hypot(...[a, b, c].map((draws) => 1 / deviation(draws)));
        const others = {
          'another sum': b,
          'another release': c,
          'the next group': a.slice(1),
          'the next run': columnOf(again, 1, 2),
        };
        return [
          run.length !== 2 * GROUPS && `${run.length} groups came back, not ${2 * GROUPS}`,
          !(spent <= SLACK) && `the noise is what ${spent.toFixed(2)} times the budget would buy`,
          ...Object.entries(others).map(
            ([what, other]) => correlated(a, other) && `a sum shares its noise with ${what}`,
          ),
        ];
      },
    }),
  ),
];

const columnOf = (rows: readonly Value[][], release: number, at: number) =>
  rows.flatMap((row) => (row[0] === release ? Number(row[at]) : []));
const mean = (list: readonly number[]) => list.reduce((sum, each) => sum + each, 0) / list.length;
const deviation = (list: readonly number[]) => Math.sqrt(mean(list.map((each) => each * each)));

/** By signs, whose agreement is binomial whatever the noise. */
function correlated(a: readonly number[], b: readonly number[]): boolean {
  return Math.abs(mean(b.map((each, i) => Math.sign(each * (a[i] ?? 0))))) * Math.sqrt(b.length) > 6.2;
}
