import { ask, copyToPostgres, isDone, type Job, median, type Peer, peers } from '@hushql/bench';
import type { Dataset } from './datasets.ts';
import { type Answer, errorOf, groupOf } from './error.ts';
import type { Flat } from './flatten.ts';
import { DELTA } from './runs.ts';
import { percent } from './show.ts';

export interface Question {
  readonly dataset: Dataset;
  readonly flat: Flat;
  readonly plain: Answer;
}

/** One peer's errors on one query, run by run for each way of setting it up, or why it is left out. */
export type Rival =
  | { readonly peer: Peer; readonly settings: readonly (readonly number[])[] }
  | { readonly peer: Peer; readonly fault: string };

type Answers = { readonly settings: Readonly<Record<string, readonly Answer[]>> };

/** The rows that a peer may read over all the runs of one query, which keeps the slow ones to a few seconds. */
const ROWS_TO_READ: Record<Peer, number> = { Qrlew: 4e4, SmartNoise: 2e5, OpenDP: 4e6, PipelineDP: 1e5 };
const RUNS = { least: 11, most: 200, mostWithKeys: 80 };
/** These two take SQL that they may misread. With next to no noise, a greater error than this shows it. */
const CHECKED: readonly Peer[] = ['Qrlew', 'SmartNoise'];
const WRONG = 0.05;

/** For each question and each ε, every peer's errors. */
export async function rivalsOf(questions: readonly Question[], epsilons: readonly number[]): Promise<Rival[][][]> {
  const result = questions.map(() => epsilons.map((): Rival[] => []));
  const checks: Job[] = [];
  for (const question of questions) checks.push(await checkOf(question));
  for (const peer of peers) {
    const jobs = questions.map(({ flat }, i) => [
      ...epsilons.map((epsilon) => jobOf(flat, epsilon, runsFor(peer, flat))),
      ...(CHECKED.includes(peer) ? checks.slice(i, i + 1) : []),
    ]);
    for (const [i, { dataset, flat }] of questions.entries()) {
      if (jobs[i]?.every((job) => isDone(peer, job))) continue;
      await copyToPostgres(dataset.duck, schemaOf(flat), { facts: flat.select });
    }
    const outcomes = ask<Answers>(peer, jobs.flat());
    for (const [i, { flat, plain }] of questions.entries()) {
      const own = outcomes.splice(0, jobs[i]?.length);
      const check = own[epsilons.length];
      const wrong = check && 'settings' in check ? misreading(check, plain, flat.keys.length) : undefined;
      own.slice(0, epsilons.length).forEach((outcome, j) => {
        const errors = (runs: readonly Answer[]) => runs.map((answer) => errorOf(answer, plain, flat.keys.length));
        if ('refused' in outcome)
          result[i]?.[j]?.push({
            peer,
            fault: `refuses: ${outcome.refused.replace(/ using epsilon.*| at line .*/, '')}`,
          });
        else
          result[i]?.[j]?.push(
            wrong ? { peer, fault: wrong } : { peer, settings: Object.values(outcome.settings).map(errors) },
          );
      });
    }
  }
  return result;
}

function runsFor(peer: Peer, { size, keys }: Flat): number {
  const most = keys.length > 0 ? RUNS.mostWithKeys : RUNS.most;
  return Math.max(RUNS.least, Math.min(most, Math.round(ROWS_TO_READ[peer] / size)));
}

const schemaOf = ({ digest }: Flat) => `accuracy_${digest}`;

function jobOf(flat: Flat, epsilon: number, runs: number) {
  const { columns, csv, keys, aggregates, rows } = flat;
  const tables = [{ name: 'facts', path: [], unit: 'unit', columns }];
  const task = 'answers' as const;
  return { task, schema: schemaOf(flat), tables, csv, keys, aggregates, rows, epsilon, delta: DELTA, runs };
}

/** A run with a huge ε and bounds read from the data, so that neither noise nor clipping explains an error. */
async function checkOf({ dataset: { duck }, flat }: Question): Promise<Job & { groups: number }> {
  const [[most] = []] = await duck.rows(
    `SELECT max(n) FROM (SELECT count(*) AS n FROM (${flat.select}) GROUP BY unit)`,
  );
  const columns = [];
  for (const column of flat.columns) {
    const isOpen = column.name.startsWith('v') && !column.range;
    const [ends] = isOpen
      ? await duck.rows(`SELECT min(${column.name}), max(${column.name}) FROM (${flat.select})`)
      : [];
    columns.push(ends ? { ...column, range: [Number(ends[0]), Number(ends[1])] as const } : column);
  }
  return { ...jobOf({ ...flat, columns, rows: Number(most) }, 1e5, 1), groups: Number(most) };
}

function misreading({ settings }: Answers, plain: Answer, keyCount: number): string | undefined {
  const errors = Object.values(settings).flatMap((runs) =>
    runs.map((answer) => {
      const shown = new Set(answer.map((row) => groupOf(row, keyCount)));
      return errorOf(
        answer,
        plain.filter((row) => shown.has(groupOf(row, keyCount))),
        keyCount,
      );
    }),
  );
  return median(errors) > WRONG ? `is wrong by ${percent(median(errors))} without noise or clipping` : undefined;
}
