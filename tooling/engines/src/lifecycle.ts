import { lstatSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type EngineName, ports } from './addresses.ts';
import { clickhouse } from './clickhouse.ts';
import type { Engine } from './engine.ts';
import { mysql } from './mysql.ts';
import { postgres } from './postgres.ts';
import { isListening, launch, recorded, terminate } from './processes.ts';
import { spark } from './spark.ts';

const engines: Record<EngineName, Engine> = { postgres, mysql, spark, clickhouse };
const startTimeout = 240_000;

/** Not under the home folder, which a server that has given up root's rights cannot enter. */
function pathsOf(name: EngineName) {
  const { uid } = userInfo();
  const root = join(tmpdir(), `hushql-engines-${uid}`);
  mkdirSync(root, { recursive: true, mode: 0o711 });
  if (lstatSync(root).uid !== uid) throw new Error(`${root} belongs to another user; set TMPDIR to another folder`);
  return { directory: join(root, name), record: join(root, `${name}.pid`), log: join(root, `${name}.log`) };
}

async function untilReady(name: EngineName): Promise<void> {
  const { directory, record, log } = pathsOf(name);
  const deadline = Date.now() + startTimeout;
  let reason = 'its port stayed closed';
  while (recorded(record) && Date.now() < deadline) {
    try {
      if (await isListening(ports[name])) return await engines[name].finish?.(directory);
    } catch (error) {
      reason = (error as Error).message;
    }
    await sleep(250);
  }
  throw new Error(`${name} did not start: ${reason}\nThe end of ${log}:\n${readFileSync(log, 'utf8').slice(-3000)}`);
}

/** Installs and starts a server with no data. Gives false, and leaves the server alone, if it runs already. */
export async function start(name: EngineName): Promise<boolean> {
  const { directory, record, log } = pathsOf(name);
  if (recorded(record)) {
    await untilReady(name);
    return false;
  }
  if (await isListening(ports[name])) throw new Error(`${name} did not start: port ${ports[name]} is in use`);
  try {
    engines[name].install();
    rmSync(directory, { recursive: true, force: true });
    mkdirSync(directory, { mode: 0o700 });
    launch(engines[name].prepare(directory), record, log);
    await untilReady(name);
    return true;
  } catch (error) {
    await stop(name);
    throw error;
  }
}

/** Stops a server and removes its data. The log stays. */
export async function stop(name: EngineName): Promise<void> {
  const { directory, record } = pathsOf(name);
  await terminate(record, engines[name].stopSignal);
  for (const path of [directory, record]) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}
