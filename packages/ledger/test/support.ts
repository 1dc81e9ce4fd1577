import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, onTestFinished } from 'vitest';
import { openLedger } from '../src/index.ts';

export const laplace = (epsilon) => ({ epsilon, delta: 0, mechanisms: [{ kind: 'laplace', epsilon, purpose: 'n' }] });
export const cost = (analyst, epsilon) => ({ analyst, sql: 'SELECT count(*) FROM users', privacy: laplace(epsilon) });
export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** Gives new paths in a folder that lasts for one test file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-ledger-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return () => join(folder, `${count++}`);
}

export async function opened(location, options = { create: true }) {
  const ledger = await openLedger(location, options);
  onTestFinished(() => ledger.close());
  return ledger;
}

/** Starts `charger.mjs`. `shell` runs first, in the shell that becomes the process. */
export function charger(location, count, shell = ':') {
  const node = [process.execPath, fixture('../charger.mjs')];
  const child = spawn('sh', ['-c', `${shell}; exec "$@"`, 'sh', ...node, location, String(count)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  const ready = new Promise((resolve) => child.stdout.once('data', resolve));
  const ended = new Promise((resolve) => child.on('close', () => resolve(output.split('\n').slice(1, -1))));
  return { child, ready, ended, go: () => child.stdin.end() };
}
