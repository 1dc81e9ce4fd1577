import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { run } from '../src/run.ts';

/** Runs a command line in this process, on the sources. */
export async function hushql(argv, { stdin = '', tty = false, env = {}, onInterrupt = (_listener) => () => {} } = {}) {
  const written = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY: tty, write: (text) => (written[name] += text) });
  const code = await run(argv, {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    env,
    onInterrupt,
    onCrash() {},
    importModule: (url) => import(url),
  });
  return { code, ...written };
}

/** Starts the built command line. `ended` gives what `hushql` does. */
export function start(argv, options = {}) {
  const child = spawn(
    process.execPath,
    [fileURLToPath(new URL('../bin/hushql.js', import.meta.url)), ...argv],
    options,
  );
  const written = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (written[name] += text));
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...written })));
  return { child, ended };
}

/** A folder for one test file. `write` puts a file in it and gives its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write };
}

export function fixture(name) {
  return fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
}
