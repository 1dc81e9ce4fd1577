import { createHash } from 'node:crypto';
import type { Duck } from '@hushql/bench';
import { type PolicySource, rewrite } from 'hushql';
import type { Answer } from './error.ts';
import type { SetName } from './queries.ts';

export const DELTA = 1e-6;

/** What the command line asks to be measured. */
export interface Selection {
  readonly folder: string;
  readonly set: SetName;
  readonly epsilons: readonly number[];
  readonly only: RegExp;
  /** hushql's runs of each query, in place of each part's own number. */
  readonly runs: number | undefined;
  readonly write: boolean;
}

/** Runs standalone SQL many times. `seed` decides the secret of each run, so that a measurement can be repeated. */
export async function runsOf(duck: Duck, statement: string, seed: string, count: number): Promise<Answer[]> {
  const run = await duck.prepare(statement);
  const answers: Answer[] = [];
  for (let i = 0; i < count; i++) {
    await duck.rows(`SELECT setseed(${createHash('sha256').update(`${seed} ${i}`).digest().readUInt32BE() / 2 ** 32})`);
    answers.push(await run());
  }
  return answers;
}

/** hushql's answers, with every option at its default. */
export function privateRuns(duck: Duck, sql: string, policy: PolicySource, epsilon: number, count: number) {
  const { statements } = rewrite(sql, policy, { epsilon, delta: DELTA });
  return runsOf(duck, statements.join(';'), `${sql} ${epsilon}`, count);
}
