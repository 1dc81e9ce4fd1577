import { Worker } from 'node:worker_threads';
import { HushqlError } from '@hushql/core';
import type { Limits, ServerOptions } from '../options.ts';
import { createTurns } from '../turns.ts';
import type { Job, Outcome, Results, Setup } from './messages.ts';

/** Threads that rewrite, each under a time and a memory limit. The SQL is untrusted, and can be made to cost much. */
export interface Rewriters {
  readonly dialect: string;
  run<Kind extends keyof Results>(analyst: string, job: Job<Kind>, signal: AbortSignal): Promise<Results[Kind]>;
  close(): Promise<void>;
}

const START_SECONDS = 60;

export async function startRewriters(
  options: ServerOptions,
  limits: Limits,
  stopping: AbortSignal,
): Promise<Rewriters> {
  const turns = createTurns(limits.workers, stopping);
  const alive = new Set<Worker>();
  const idle: Worker[] = [];

  function discard(worker: Worker): Promise<number> {
    alive.delete(worker);
    return worker.terminate();
  }

  /** The worker's next message. A worker that sends none in time is ended, and `overLimit` makes the error. */
  function reply(worker: Worker, seconds: number, overLimit: (limit: string) => HushqlError): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: Outcome) => {
        clearTimeout(timer);
        worker.off('message', settle).off('error', crash).off('exit', crash);
        if ('error' in outcome) reject(new HushqlError(outcome.error));
        else resolve(outcome.value);
      };
      const fail = (error: HushqlError) => {
        void discard(worker);
        settle({ error });
      };
      const crash = (cause: unknown) => {
        const isMemory = (cause as { code?: unknown } | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
        fail(isMemory ? overLimit(`${limits.rewriteMegabytes} MB`) : broken('stopped', cause));
      };
      const timer = setTimeout(() => fail(overLimit(`${seconds} s`)), seconds * 1000);
      worker.on('message', settle).on('error', crash).on('exit', crash);
    });
  }

  async function spawn(): Promise<{ readonly worker: Worker; readonly dialect: string }> {
    const worker = new Worker(options.worker.url, {
      workerData: { policy: options.policy, data: options.worker.data } satisfies Setup,
      resourceLimits: { maxOldGenerationSizeMb: limits.rewriteMegabytes },
    });
    alive.add(worker);
    worker.on('error', () => {}).on('exit', () => alive.delete(worker));
    try {
      return {
        worker,
        dialect: String(await reply(worker, START_SECONDS, (limit) => broken(`cannot start within ${limit}`))),
      };
    } catch (error) {
      await discard(worker);
      throw error;
    }
  }

  async function take(): Promise<Worker> {
    for (let worker = idle.pop(); worker; worker = idle.pop()) if (alive.has(worker)) return worker;
    // Why a plug-in no longer loads is not for an analyst to read.
    return (await spawn().catch((cause) => Promise.reject(broken('cannot start', cause)))).worker;
  }

  const first = await spawn();
  idle.push(first.worker);
  return {
    dialect: first.dialect,
    run: <Kind extends keyof Results>(analyst: string, job: Job<Kind>, signal: AbortSignal) =>
      turns(analyst, signal, async () => {
        const worker = await take();
        try {
          worker.postMessage(job);
          return (await reply(worker, limits.rewriteSeconds, tooCostly)) as Results[Kind];
        } finally {
          if (alive.has(worker)) idle.push(worker);
        }
      }),
    close: async () => void (await Promise.all([...alive].map(discard))),
  };
}

function tooCostly(limit: string): HushqlError {
  const message = `rewriting this query takes more than ${limit}`;
  return new HushqlError({
    code: 'query-too-costly',
    message,
    hint: 'split it into smaller queries; nothing was charged',
  });
}

function broken(state: string, cause?: unknown): HushqlError {
  const hint = "check the plug-ins and the rewriter's memory limit";
  return new HushqlError({
    code: 'rewriter-failed',
    fault: 'service',
    message: `a rewriting thread ${state}`,
    hint,
    cause,
  });
}
