import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';

const HUSHQL = createRequire(import.meta.url).resolve('@hushql/cli/bin/hushql.js');

export interface Server {
  readonly url: string;
  stop(): Promise<unknown>;
}

/** Starts the built `hushql serve` on a free port of this machine's loopback. */
export async function startServer(options: readonly string[]): Promise<Server> {
  const argv = [HUSHQL, 'serve', ...options, '--host', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, argv, { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  const stop = () => {
    child.kill();
    return ended;
  };
  // The rest of the log is read and dropped, or the server would wait on a full pipe.
  const [first] = await Promise.race([once(createInterface(child.stderr), 'line'), ended]);
  if (String(first).includes('"event":"listening"')) return { url: JSON.parse(first).url, stop };
  await stop();
  throw new Error(`the server did not start: ${first}`);
}
