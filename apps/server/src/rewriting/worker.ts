import { parentPort, workerData } from 'node:worker_threads';
import { bug, HushqlError } from '@hushql/core';
import type { Dialect } from '@hushql/render';
import { type CompileOptions, explain, rewrite } from 'hushql';
import type { Job, Outcome, Setup } from './messages.ts';

export type WorkerOptions = Pick<CompileOptions, 'rules' | 'functions' | 'aggregates'> & { readonly dialect: Dialect };

/** A larger ticket would be paid for, and then be too large for `hushql execute` to read. */
const MAX_RESULT_BYTES = 4 << 20;

/** Makes this thread a server's rewriter. Dialects and rules hold functions, so each thread has to load its own. */
export async function answerJobs(load: (data: unknown) => WorkerOptions | Promise<WorkerOptions>): Promise<void> {
  const port = parentPort;
  if (!port) throw bug('answerJobs needs a worker thread');
  const { policy, data } = workerData as Setup;

  function answer({ kind, sql, options, maxRows }: Job, fixed: WorkerOptions): unknown {
    const { epsilon, delta, noise, synthetic, clip, margins } = options;
    const all = { epsilon, delta, noise, synthetic, clip, margins, ...fixed, target: 'published' } as const;
    const result =
      kind === 'explain'
        ? explain(sql, policy, all)
        : { ...rewrite(sql, policy, { ...all, secret: 'bound', maxRows }), statements: undefined };
    if (Buffer.byteLength(JSON.stringify([sql, result])) <= MAX_RESULT_BYTES) return result;
    throw new HushqlError({
      code: 'query-too-costly',
      message: 'the rewritten query is too large',
      hint: 'split it into smaller queries',
    });
  }

  const ready = await outcomeOf(async () => {
    const fixed = await load(data);
    port.on('message', async (job: Job) => port.postMessage(await outcomeOf(() => answer(job, fixed))));
    return fixed.dialect.name;
  });
  port.postMessage(ready);
}

/** Cloning an Error would drop its code and hint. */
async function outcomeOf(work: () => unknown): Promise<Outcome> {
  try {
    return { value: await work() };
  } catch (thrown) {
    const { code, message, hint, fault, span, source } =
      thrown instanceof HushqlError ? thrown : bug('the rewriter failed');
    const cause = fault === 'bug' && thrown instanceof Error ? thrown.stack : undefined;
    return { error: { code, message, hint, fault, span, source, cause } };
  }
}
