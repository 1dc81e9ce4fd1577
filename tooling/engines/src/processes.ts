import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { host } from './addresses.ts';
import type { Command } from './system.ts';

/** Ids are reused, so a process is known by its id and the moment it began. A zombie counts as gone. */
function identify(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : `${pid} ${fields[19]}`;
  } catch {
    return undefined;
  }
}

/** Starts a process that outlives this one, in a process group of its own, and writes it into `record`. */
export function launch({ file, args, env, ...options }: Command, record: string, log: string): void {
  const output = openSync(log, 'w');
  const child = spawn(file, args, {
    ...options,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  child.on('error', (error) => writeFileSync(log, error.message)).unref();
  if (child.pid) writeFileSync(record, identify(child.pid) ?? '');
}

/** The id of the recorded process, if that very process still runs. */
export function recorded(record: string): number | undefined {
  if (!existsSync(record)) return undefined;
  const identity = readFileSync(record, 'utf8');
  const pid = Number.parseInt(identity, 10);
  return identify(pid) === identity ? pid : undefined;
}

/** Asks the recorded process to end, then kills what is left of its group, such as Spark's executors. */
export async function terminate(record: string, signal: NodeJS.Signals): Promise<void> {
  const pid = recorded(record);
  if (pid === undefined) return;
  process.kill(pid, signal);
  for (let waited = 0; recorded(record) && waited < 15_000; waited += 100) await sleep(100);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

export function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, host, () => {
      socket.destroy();
      resolve(true);
    }).on('error', () => resolve(false));
  });
}
