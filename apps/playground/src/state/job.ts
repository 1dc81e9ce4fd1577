import { type ReadonlySignal, signal } from '@preact/signals';
import type { Analysis } from '../compiler/messages.ts';
import type { Engine } from '../database/engine.ts';
import { withEngine } from '../database/queue.ts';
import { loadTables } from '../database/tables.ts';
import { type Failure, failureOf } from '../problem.ts';
import { DEFAULT, files } from './request.ts';

export interface JobState<T> {
  readonly status: 'idle' | 'running' | 'done' | 'stopped' | 'failed';
  readonly value?: T | undefined;
  readonly failure?: Failure;
}

/** `report` shows a result, perhaps a partial one. It throws once the job has been stopped. */
export type Work<T> = (engine: Engine, report: (value: T) => void) => Promise<void>;

export interface Job<T> {
  readonly state: ReadonlySignal<JobState<T>>;
  /** Replaces any run in progress. The last result stays until there is a new one. */
  start(analysis: Analysis, work: Work<T>): void;
  stop(): void;
  reset(): void;
}

/** Work on DuckDB that can be watched and stopped. */
export function createJob<T>(): Job<T> {
  const state = signal<JobState<T>>({ status: 'idle' });
  let running: AbortController | undefined;
  const become = (status: JobState<T>['status']) => {
    state.value = { status, value: state.peek().value };
  };

  return {
    state,
    start({ tables, request }, work) {
      running?.abort();
      running = new AbortController();
      const { signal } = running;
      const report = (value: T) => {
        signal.throwIfAborted();
        state.value = { status: 'running', value };
      };
      become('running');
      withEngine(signal, async (engine) => {
        // A visitor's own users.csv must not break the examples.
        await loadTables(engine, tables, request.policy === DEFAULT.policy ? [] : files.peek());
        await work(engine, report);
      }).then(
        () => signal.aborted || become('done'),
        (error) => {
          if (!signal.aborted) state.value = { status: 'failed', failure: failureOf(error) };
        },
      );
    },
    stop() {
      running?.abort();
      if (state.peek().status === 'running') become('stopped');
    },
    reset() {
      running?.abort();
      state.value = { status: 'idle' };
    },
  };
}
