import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type EngineName, engineNames, urlOf } from './addresses.ts';
import { start, stop } from './lifecycle.ts';

const usage = `usage: engines start|stop [ENGINE…]
       engines with [ENGINE…] -- COMMAND…
ENGINE is one of ${engineNames.join(', ')}. The default is all of them.`;

/** Runs a command while the servers are up, and then stops those that were not running before. */
async function runWith(names: readonly EngineName[], file: string, args: readonly string[]): Promise<number> {
  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupt.abort());
  const started: EngineName[] = [];
  try {
    for (const name of names) {
      if (await start(name)) started.push(name);
      interrupt.signal.throwIfAborted();
      console.error(`${name} is up`);
    }
    const [code] = await once(spawn(file, args, { stdio: 'inherit', signal: interrupt.signal }), 'exit');
    return code ?? 1;
  } finally {
    await Promise.all(started.map(stop));
  }
}

async function main([action, ...rest]: readonly string[]): Promise<number> {
  const split = rest.includes('--') ? rest.indexOf('--') : rest.length;
  const asked = rest.slice(0, split);
  const [file, ...args] = rest.slice(split + 1);
  const names = engineNames.filter((name) => asked.length === 0 || asked.includes(name));
  if (asked.every((word) => names.some((name) => name === word))) {
    if (action === 'with' && file) return runWith(names, file, args);
    if (action === 'stop') {
      await Promise.all(names.map(stop));
      return 0;
    }
    if (action === 'start') {
      for (const name of names) {
        await start(name);
        console.log(urlOf(name, 'reader'));
      }
      return 0;
    }
  }
  console.error(usage);
  return 2;
}

process.exitCode = await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  return 1;
});
