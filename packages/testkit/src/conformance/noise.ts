import { type Relation, ref, rel, x } from '@hushql/core';
import { type Check, check, type Suite, scanOf } from './check.ts';
import type { TestTable } from './store.ts';

const SIDE = 45;
const CELLS = SIDE * SIDE;
/** Standalone SQL cannot be seeded, so each limit is one that true noise passes all but once in 10⁹ runs. */
const MAX_DISTANCE = 3.3;
const MAX_CORRELATION = 6.2;

/** Among these keys, ('1', '11') and ('11', '1') have the same text once joined, and NULL has none. */
const keys: TestTable = {
  name: 'noise_keys',
  columns: [{ name: 'k', type: 'text' }],
  rows: [null, '', 'a', 'A', 'a ', ...Array.from({ length: SIDE - 5 }, (_, i) => String(i))].map((key) => [key]),
};

const side = (name: string) => rel.rename(scanOf(keys), () => name);
const cells = rel.cross(side('i'), side('j'));

/** Two draws of one mechanism and one of another, with the first read again in the same row and through a join. */
function draws(): Relation {
  const noised = rel.noise(rel.noise(cells, 1, ['i', 'j'], ['u', 'v']), 2, ['i', 'j'], ['w']);
  const [u, again] = [ref(noised, 'u'), rel.rename(noised, (name) => `${name}2`)];
  const on = x.and(...['i', 'j'].map((key) => x.same(ref(noised, key), ref(again, `${key}2`))));
  const joined = rel.join('inner', rel.extend(noised, { zero: x.sub(u, u) }), again, on);
  const orderBy = ['i', 'j'].map((key) => x.asc(ref(joined, key)));
  return rel.map(joined, rel.keep(joined, ['u', 'v', 'w', 'zero', 'u2']), { orderBy });
}

export function noiseChecks({ engine }: Suite): Check[] {
  const uniform = (secret: 'bound' | 'drawn') =>
    check(`noise: is uniform, independent, stable in a run and new in the next, with a ${secret} secret`, async () => {
      await engine.store(keys);
      const [first, second] = [await engine.evaluate(draws(), secret), await engine.evaluate(draws(), secret)];
      if (first.length !== CELLS) return [`${first.length} cells came back, not ${CELLS}`];
      const column = (at: number, rows = first) => rows.map((row) => Number(row[at]));
      const [u, v, w, next] = [column(0), column(1), column(2), column(0, second)];
      const all = [...u, ...v, ...w, ...next];
      const others = { 'another draw': v, 'another mechanism': w, 'the next run': next, 'the next cell': u.slice(1) };
      return [
        !all.every((draw) => draw > 0 && draw < 1) && 'a draw is not strictly between 0 and 1',
        // One pair of 52-bit draws in this many is equal once in 10⁸ runs.
        new Set(all).size < all.length - 1 && 'draws repeat between cells, mechanisms or runs',
        distance(all, (t) => t) > MAX_DISTANCE && 'the draws are not uniform',
        distance(
          all.map((draw) => (draw * 2 ** 40) % 1),
          (t) => t,
        ) > MAX_DISTANCE && 'the low bits are not uniform',
        first.some(([draw, , , zero, again]) => zero !== 0 || again !== draw) && 'a draw changes when it is read again',
        ...Object.entries(others).map(([what, other]) => correlated(u, other) && `a draw is correlated with ${what}`),
      ].filter((fault) => fault !== false);
    });

  const calibrated = (noise: 'laplace' | 'gaussian', secret: 'bound' | 'drawn', cdf: (t: number) => number) =>
    check(`noise: a sum's is ${noise} at the calibrated scale, with a ${secret} secret`, async () => {
      const g = { type: 'integer', range: [1, CELLS] as [number, number], nullable: false } as const;
      const columns = { id: 'integer', g, x: { type: 'float', range: [-1, 1] as [number, number] } } as const;
      const nobody = engine.holding({
        version: 1,
        tables: { nobody: { privacy_unit: 'id', max_rows_per_unit: 1, columns } },
      });
      await nobody.load({});
      const rows = await nobody.query('SELECT sum(x) FROM nobody GROUP BY g', { noise, secret });
      if (rows.length !== CELLS) return [`${rows.length} groups came back, not ${CELLS}`];
      return distance(rows.flat().map(Number), cdf) > MAX_DISTANCE ? ['the noise has another distribution'] : [];
    });

  return [
    uniform('bound'),
    uniform('drawn'),
    calibrated('laplace', 'drawn', (t) => (t < 0 ? Math.exp(t) / 2 : 1 - Math.exp(-t) / 2)),
    // The deviation for ε = 1 and δ = 10⁻⁶.
    calibrated('gaussian', 'bound', (t) => normal(t / 4.2246789)),
  ];
}

/** The Kolmogorov-Smirnov statistic, times √n. */
function distance(sample: readonly number[], cdf: (t: number) => number): number {
  const sorted = sample.toSorted((a, b) => a - b);
  const gaps = sorted.map((t, i) => Math.abs(cdf(t) - (i + 0.5) / sorted.length));
  return Math.max(...gaps) * Math.sqrt(sorted.length);
}

function correlated(a: readonly number[], b: readonly number[]): boolean {
  const total = b.reduce((sum, draw, i) => sum + 12 * (draw - 0.5) * ((a[i] ?? 0.5) - 0.5), 0);
  return Math.abs(total) / Math.sqrt(b.length) > MAX_CORRELATION;
}

/** Φ, within 0.0002. */
function normal(z: number): number {
  return (1 + Math.tanh(Math.sqrt(2 / Math.PI) * (z + 0.044715 * z ** 3))) / 2;
}
