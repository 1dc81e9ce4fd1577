import type { ServerOptions } from '@hushql/server';
import type { Importer } from './context.ts';
import { loadEngine } from './modules/engines.ts';
import { loadPlugins } from './modules/plugins.ts';

/** Modules go by name, since functions cannot be sent to a thread. */
interface Modules {
  readonly dialect: string;
  readonly plugins: readonly string[];
}

/** What `serve` starts its threads with. The launcher is at the same path from src/ and from dist/. */
export function rewriterThread(data: Modules): ServerOptions['worker'] {
  return { url: new URL('../bin/rewriter.js', import.meta.url), data };
}

/** What each of those threads runs. */
export async function rewriteForServer(host: Importer): Promise<void> {
  const { answerJobs } = await import('@hushql/server/worker');
  await answerJobs(async (data) => {
    const { dialect, plugins } = data as Modules;
    return { dialect: (await loadEngine(dialect, host)).dialect, ...(await loadPlugins(plugins, host)) };
  });
}
