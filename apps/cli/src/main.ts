import type { Host } from './context.ts';
import { shareBundle } from './modules/share-bundle.ts';
import { rewriteForServer } from './rewriter-thread.ts';
import { run } from './run.ts';

/** Runs a command line in this process. The launcher lends its `import()`, which code run from bytecode lacks. */
export async function main(argv: readonly string[], importModule: Host['importModule']): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has all it wants, as in `hushql … | head`.
    if (error.code === 'EPIPE') process.exit(0);
    process.stderr.write(`error[output-failed]: the output could not be written (${error.code})\n`);
    process.exit(2);
  });
  process.stderr.on('error', () => {});

  process.exitCode = await run(argv, {
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    env: process.env,
    onInterrupt(listener, signals = ['SIGINT']) {
      for (const signal of signals) process.once(signal, listener);
      return () => {
        for (const signal of signals) process.off(signal, listener);
      };
    },
    onCrash(listener) {
      process.on('uncaughtException', async (error) => process.exit(await listener(error)));
    },
    importModule: sharing(importModule),
  });
}

/** Runs a rewriting thread of `serve`. */
export function rewriter(importModule: Host['importModule']): Promise<void> {
  return rewriteForServer({ importModule: sharing(importModule) });
}

function sharing(importModule: Host['importModule']): Host['importModule'] {
  return (url) => {
    shareBundle();
    return importModule(url);
  };
}
