import type { Value } from '@hushql/core';
import { effect } from '@preact/signals';
import type { Analysis } from '../compiler/messages.ts';
import { analysis } from '../state/analysis.ts';
import { createJob } from '../state/job.ts';
import { files } from '../state/request.ts';

export interface Answer {
  readonly analysis: Analysis;
  readonly released: readonly Value[][];
  readonly truth: readonly Value[][];
}

export const answerJob = createJob<Answer>();

export function runQuery(): void {
  const current = analysis.value;
  if (!current) return void answerJob.reset();
  answerJob.start(current, async (engine, report) => {
    report({ analysis: current, released: await engine.run(current.script), truth: await engine.run(current.plain) });
  });
}

/** Runs the query whenever it or the data changes. */
export function followAnalysis(): void {
  effect(() => {
    void files.value;
    runQuery();
  });
}
