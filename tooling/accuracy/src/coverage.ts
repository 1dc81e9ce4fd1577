import { type Findings, figure, mean, table } from '@hushql/bench';
import { inputsOf, nodesOf, type Relation } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { type Dialect, render, sql } from '@hushql/render';
import { compile } from 'hushql';
import { datasetsIn } from './datasets.ts';
import { type Answer, groupOf } from './error.ts';
import { QUERIES, sqlOf } from './queries.ts';
import { DELTA, runsOf, type Selection } from './runs.ts';

const TARGET = { least: 0.93, most: 0.99 };
const shown = (share: number) => `${figure(share * 100)}%`;

/**
 * How often a margin covers the clipped answer. A run finds its own clips, so each has a twin with the same secret
 * and without the last noise. Private keys and medians are left out: there the last noise also chooses what is shown.
 */
export async function coverage({ folder, set, only, epsilons, runs = 40 }: Selection): Promise<Findings> {
  const open = datasetsIn(folder);
  const rows: string[][] = [];
  const shares: number[] = [];
  for (const query of QUERIES[set].filter(({ name }) => only.test(name))) {
    const { duck, policy } = await open(query.data);
    const cells: string[] = [];
    for (const epsilon of epsilons) {
      const { rewritten, margins, privacy } = compile(sqlOf(query), policy, { epsilon, delta: DELTA, margins: true });
      if (privacy.mechanisms.some(({ kind }) => kind === 'threshold') || query.aggregates.some(isMedian)) break;
      const answersIn = (dialect: Dialect) =>
        runsOf(duck, render(rewritten, dialect).statements.join(';'), `${query.name} ${epsilon}`, runs);
      const [noisy, clipped] = [await answersIn(duckdb), await answersIn(withoutLastNoise(rewritten.relation))];
      const hits = noisy.flatMap((answer, i) => covered(answer, clipped[i] ?? [], query.keys.length, margins));
      if (hits.length > 0) shares.push(mean(hits.map(Number)));
      cells.push(hits.length > 0 ? shown(mean(hits.map(Number))) : '–');
    }
    if (cells.length > 0) rows.push([`\`${query.name}\``, ...cells]);
  }
  const share = mean(shares);
  const verdict = {
    measure: 'Share of margins that cover the clipped answer',
    target: '93–99%',
    measured: shown(share),
    met: share >= TARGET.least && share <= TARGET.most,
  };
  const details = table(['Query', ...epsilons.map((epsilon) => `ε = ${epsilon}`)], rows);
  return { verdicts: shares.length > 0 ? [verdict] : [], details };
}

const isMedian = (aggregate: string) => aggregate.startsWith('median');

/** For each margin that is shown and has a clipped answer to cover, whether it does. */
export function covered(noisy: Answer, clipped: Answer, keyCount: number, margins: readonly number[]): boolean[] {
  const twins = new Map(clipped.map((row) => [groupOf(row, keyCount), row]));
  return noisy.flatMap((row) =>
    margins.flatMap((place) => {
      const [value, margin, exact] = [row[place - 1], row[place], twins.get(groupOf(row, keyCount))?.[place - 1]];
      if ([value, margin, exact].some((cell) => cell === null || cell === undefined)) return [];
      return Math.abs(Number(value) - Number(exact)) <= Number(margin);
    }),
  );
}

/** DuckDB, where each draw that no later mechanism reads is 1/4. That gives a noise of 0 in either family. */
function withoutLastNoise(root: Relation): Dialect {
  const { noise } = duckdb;
  if (noise.kind !== 'hashed') throw new Error('the twin of a run needs noise that a secret decides');
  const draws = nodesOf(root).filter((node) => node.kind === 'noise');
  const earlier = new Set(draws.flatMap(inputsOf).flatMap((input) => nodesOf(input)));
  const last = draws.filter((node) => !earlier.has(node)).map(({ id }) => `:${id}:`);
  const uniform: typeof noise.uniform = (draw) =>
    last.some((prefix) => draw.stream.startsWith(prefix)) ? sql`0.25e0` : noise.uniform(draw);
  return { ...duckdb, noise: { ...noise, uniform } };
}
