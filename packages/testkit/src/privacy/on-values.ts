import { ANN, type Attack, crowd, scene, several, show } from './scene.ts';
import { events, people } from './tables.ts';

const MOST = '9223372036854775807';

/** Attacks that make one person's values count for more than was charged, or show through the noise. */
export const attacksOnValues: readonly Attack[] = [
  {
    name: 'a huge value for one person',
    async faults(subject) {
      const hers = { people: several(50, () => ({ id: ANN, k: 1, a: 1e308 })) };
      const { bounded } = scene(subject, { people }, { people: crowd(30, () => ({ k: 1, a: 0 })) }, hers);
      const sql = 'SELECT sum(CASE WHEN id = 7 THEN 1e9 ELSE 0 END), sum(a) FROM people';
      return [...(await bounded(sql, { noise: 'laplace' })), ...(await bounded(sql, { noise: 'gaussian', clip: 1 }))];
    },
  },
  {
    name: 'one person in many groups',
    async faults(subject) {
      const hers = { people: several(200, (i) => ({ id: ANN, k: 1 + (i % 20), a: i / 200 })) };
      const { bounded } = scene(subject, { people }, { people: crowd(30, (i) => ({ k: 1 + i, a: 0.5 })) }, hers);
      return [
        ...(await bounded('SELECT avg(a) FROM people GROUP BY k', { noise: 'gaussian' })),
        ...(await bounded('SELECT count(DISTINCT a), median(k) FROM people GROUP BY k % 3', { noise: 'laplace' })),
      ];
    },
  },
  {
    name: 'values whose squares underflow',
    async faults(subject) {
      const hers = { people: several(200, (i) => ({ id: ANN, k: 1 + (i % 20), a: 1 })) };
      const { bounded } = scene(subject, { people }, { people: crowd(5, () => ({ k: 1, a: 0.5 })) }, hers);
      return bounded('SELECT sum(a * 1e-200), sum(a * 1e-120) FROM people GROUP BY k', { noise: 'gaussian' });
    },
  },
  {
    name: 'NaN, infinities and the largest numbers',
    async faults(subject) {
      const odd = [Number.NaN, Infinity, -Infinity, -0, 1e308, 1e308, 1e-308, null];
      const hers = { events: odd.map((x, i) => ({ id: ANN, x, n: i < 3 ? `-${MOST}` : MOST })) };
      const { bounded } = scene(subject, { events }, { events: crowd(30, (i) => ({ n: i, x: i })) }, hers);
      return bounded('SELECT sum(x), sum(n), variance(x) FROM events', { epsilon: 1000 });
    },
  },
  {
    name: 'values that cancel differently in another order',
    async faults(subject) {
      const values = [
        { x: 1e30, n: MOST },
        { x: -1e30, n: 1 },
        { x: 1, n: -1 },
      ];
      const rows = crowd(20).flatMap((person) => values.map((value) => ({ ...person, ...value })));
      const { orderless } = scene(subject, { events }, { events: rows });
      const sums = 'SELECT sum(x) AS s, avg(x) AS m, sum(n) AS whole FROM events GROUP BY id';
      const running = 'SELECT sum(x) OVER (PARTITION BY id) AS s FROM events';
      return [
        ...(await orderless(`SELECT count(*) FROM (${sums}) t GROUP BY s > 0.5, m > 0.1, whole > 0`)),
        ...(await orderless(`SELECT count(*) FILTER (WHERE s > 0.5) FROM (${running}) t`, { clip: 3 })),
        ...(await orderless('SELECT sum(least(greatest(x, -1e18), 1e18)) FROM events', { clip: 1e-9 })),
      ];
    },
  },
  {
    name: 'an aggregate over one person or nobody',
    async faults(subject) {
      const { alike } = scene(subject, { people }, {}, { people: [{ id: ANN, k: 3, a: 0.5 }] });
      const calls = ['count(a)', 'sum(a)', 'avg(a)', 'stddev(a)', 'max(k)', 'sum(DISTINCT k)'];
      const sql = `SELECT ${calls.map((call) => `${call} IS NULL`)} FROM people WHERE id = 7`;
      return alike(sql, { noise: 'gaussian' }, [calls.map(() => false)]);
    },
  },
  {
    name: 'the low bits of a float',
    async faults(subject) {
      const hers = { people: [{ id: ANN, k: 1, a: Math.PI / 10 }] };
      const { withAnn, compiled } = scene(
        subject,
        { people },
        { people: crowd(50, (i) => ({ k: i, a: 1 / (i + 3) })) },
        hers,
      );
      const sql = 'SELECT sum(a) FROM people GROUP BY k';
      // The clip is 1, so the sensitivity is the number of steps in 1. Any data must give answers on those steps alone.
      const steps = compiled(sql).releases[0]?.claims[0]?.sensitivity ?? Number.NaN;
      const rows = await withAnn(sql);
      const between = rows.filter(([sum]) => !(Math.abs(Number(sum) * steps - Math.round(Number(sum) * steps)) < 1e-4));
      return [
        !(steps <= 2 ** 32) && `a grid of ${steps} steps is too fine to hide rounding`,
        between.length > 0 && `answers lie between the steps of the grid: ${show(between.slice(0, 3))}`,
      ];
    },
  },
];
