import { HushqlError, type Value } from '@hushql/core';
import { effect } from '@preact/signals';
import { type Cell, releasedByKey } from '../answer/pair.ts';
import { compiler } from '../compiler/client.ts';
import type { Analysis } from '../compiler/messages.ts';
import type { Engine } from '../database/engine.ts';
import { type Removal, withoutPerson } from '../database/remove.ts';
import { analysis } from '../state/analysis.ts';
import { createJob } from '../state/job.ts';
import { files } from '../state/request.ts';

export const RUNS = 100;

/** Many answers to one query on one data set. */
export interface Sample {
  readonly truth: readonly Value[][];
  readonly runs: readonly ReadonlyMap<string, readonly Cell[]>[];
  readonly removal?: Removal;
}

export const everyoneJob = createJob<Sample>();
export const withoutJob = createJob<Sample>();

export function runWithEveryone(current: Analysis): void {
  everyoneJob.start(current, (engine, report) => repeat(engine, current, report));
}

export function runWithout(current: Analysis, id: string): void {
  withoutJob.start(current, async (engine, report) => {
    const people = await compiler('people', current.request);
    if (people.failure) throw new HushqlError(people.failure);
    await withoutPerson(engine, people.value, id, (removal) =>
      repeat(engine, current, (sample) => report({ ...sample, removal })),
    );
  });
}

/** Forgets the samples whenever the query or the data changes. */
export function followSamples(): void {
  effect(() => {
    void [analysis.value, files.value];
    everyoneJob.reset();
    withoutJob.reset();
  });
}

async function repeat(engine: Engine, current: Analysis, report: (sample: Sample) => void): Promise<void> {
  const truth = await engine.run(current.plain);
  let runs: Sample['runs'] = [];
  while (runs.length < RUNS) {
    runs = [...runs, releasedByKey(current, await engine.run(current.script))];
    report({ truth, runs });
  }
}
