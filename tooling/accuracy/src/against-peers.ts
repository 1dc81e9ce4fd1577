import { writeFileSync } from 'node:fs';
import { docsPath, type Findings, median, peers, table } from '@hushql/bench';
import { datasetsIn } from './datasets.ts';
import { errorOf } from './error.ts';
import { type Flat, flatten } from './flatten.ts';
import { plot } from './plot.ts';
import { QUERIES, sqlOf } from './queries.ts';
import { intervalOf, meanRatio, type Ratio, ratioToBest } from './ratio.ts';
import { type Question, type Rival, rivalsOf } from './rivals.ts';
import { privateRuns, type Selection } from './runs.ts';
import { percent, withInterval } from './show.ts';

interface Comparison {
  readonly name: string;
  readonly epsilon: number;
  /** The policy bounds a unit's rows and every value that is aggregated. */
  readonly declared: boolean;
  readonly errors: readonly number[];
  readonly rivals: readonly Rival[];
  /** None where no peer answers. */
  readonly ratio: Ratio | undefined;
}

const TARGET = { mean: 0.5, worst: 1.15 };

/** hushql's median error over that of the best peer, on each query. */
export async function againstPeers(selection: Selection): Promise<Findings> {
  const comparisons = await compare(selection);
  const rated = comparisons.flatMap(({ ratio, ...rest }) => (ratio ? [{ ...rest, ratio }] : []));
  const [worst] = [...rated].sort((a, b) => b.ratio.value - a.ratio.value);
  if (!worst) return { verdicts: [], details: detailsOf(comparisons) };
  if (selection.write) writeFileSync(docsPath('accuracy.svg'), plot(rated));

  const meanOf = (some: typeof rated) => meanRatio(some.map(({ ratio }) => ratio));
  const subsets: [string, typeof rated][] = [
    ...selection.epsilons.map((at): [string, typeof rated] => [
      `ε = ${at}`,
      rated.filter(({ epsilon }) => epsilon === at),
    ]),
    ['Every bound declared', rated.filter(({ declared }) => declared)],
    ['A bound not declared', rated.filter(({ declared }) => !declared)],
  ];
  const means = subsets
    .filter(([, some]) => some.length > 0)
    .map(([name, some]) => [name, String(some.length), withInterval(meanOf(some))]);
  const above = rated.filter(({ ratio }) => intervalOf(ratio)[0] > TARGET.worst);
  return {
    verdicts: [
      {
        measure: 'Median error against the best peer on each query, geometric mean',
        target: `At most ${TARGET.mean}`,
        measured: withInterval(meanOf(rated)),
        met: meanOf(rated).value <= TARGET.mean,
      },
      {
        measure: 'The same, on the worst query',
        target: `At most ${TARGET.worst}, within the interval`,
        measured: `${withInterval(worst.ratio)}, \`${worst.name}\` at ε = ${worst.epsilon}; ${above.length} of ${rated.length} intervals lie above`,
        met: above.length === 0,
      },
    ],
    details: `${table(['Cases', 'Number', 'Geometric mean of the ratios'], means)}\n\n${detailsOf(comparisons)}`,
  };
}

async function compare({ folder, set, only, epsilons, runs }: Selection): Promise<Comparison[]> {
  const open = datasetsIn(folder);
  const questions: (Question & { name: string; sql: string })[] = [];
  for (const query of QUERIES[set].filter(({ name }) => only.test(name))) {
    const dataset = await open(query.data);
    const from = `${query.from} ${query.from.includes(' WHERE ') ? 'AND' : 'WHERE'} ${query.unit} IS NOT NULL`;
    const plain = await dataset.duck.rows(sqlOf({ ...query, from }));
    questions.push({ name: query.name, sql: sqlOf(query), dataset, plain, flat: await flatten(query, dataset) });
  }
  const allRivals = await rivalsOf(questions, epsilons);
  const comparisons: Comparison[] = [];
  // A data set has one connection, and its runs must keep their order to keep their seeds.
  const lanes = [...new Set(questions.map(({ dataset }) => dataset))].map(async (own) => {
    for (const [i, { name, sql, dataset, plain, flat }] of questions.entries()) {
      if (dataset !== own) continue;
      for (const [j, epsilon] of epsilons.entries()) {
        // An error that is a mean over many cells varies less from run to run.
        const count = runs ?? (plain.length > 1 ? 60 : 150);
        const answers = await privateRuns(dataset.duck, sql, dataset.policy, epsilon, count);
        const errors = answers.map((answer) => errorOf(answer, plain, flat.keys.length));
        const rivals = allRivals[i]?.[j] ?? [];
        const others = rivals.flatMap((rival) => ('settings' in rival ? rival.settings : []));
        const place = i * epsilons.length + j;
        const ratio = others.length > 0 ? ratioToBest(errors, others, place) : undefined;
        comparisons[place] = { name, epsilon, declared: isDeclared(flat), errors, rivals, ratio };
      }
    }
  });
  await Promise.all(lanes);
  return comparisons;
}

function isDeclared({ rows, columns }: Flat): boolean {
  return rows !== null && columns.every(({ name, range }) => range || !name.startsWith('v'));
}

function detailsOf(comparisons: readonly Comparison[]): string {
  const cellOf = (rival: Rival) => ('fault' in rival ? '–' : percent(Math.min(...rival.settings.map(median))));
  const rows = comparisons.map(({ name, epsilon, declared, errors, rivals, ratio }) => [
    `\`${name}\`${declared ? '' : ' †'}`,
    String(epsilon),
    percent(median(errors)),
    ...rivals.map(cellOf),
    ratio ? withInterval(ratio) : '–',
  ]);
  const faults = new Map<string, Set<string>>();
  for (const { name, rivals } of comparisons) {
    for (const rival of rivals) {
      if (!('fault' in rival)) continue;
      const key = `${rival.peer}\n${rival.fault}`;
      faults.set(key, (faults.get(key) ?? new Set<string>()).add(`\`${name}\``));
    }
  }
  const faultRows = [...faults].sort().map(([key, names]) => [...key.split('\n'), [...names].join(', ')]);
  return [
    table(['Query', 'ε', 'hushql', ...peers, 'Ratio to the best (95% interval)'], rows),
    '† The policy leaves a range, or the number of rows of a unit, open.',
    table(['Peer', 'Left out because it', 'Queries'], faultRows),
  ].join('\n\n');
}
