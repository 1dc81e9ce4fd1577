import { spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly uid?: number;
  readonly gid?: number;
}

const isRoot = process.getuid?.() === 0;
const nobody = 65534;

/** Runs a command to its end and gives its output, which is also the message if it fails. */
export function run({ file, args, env, ...options }: Command, input = ''): string {
  const result = spawnSync(file, args, { ...options, env: { ...process.env, ...env }, input, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  throw new Error(`${file} failed: ${result.error?.message ?? result.stdout + result.stderr}`);
}

export function succeeds(file: string, ...args: string[]): boolean {
  return spawnSync(file, args, { stdio: 'ignore' }).status === 0;
}

/** Options that run a server in `directory` without root's rights, which PostgreSQL and MariaDB refuse to have. */
export function unprivileged(directory: string): Pick<Command, 'cwd' | 'uid' | 'gid'> {
  if (!isRoot) return { cwd: directory };
  chownSync(directory, nobody, nobody);
  return { cwd: directory, uid: nobody, gid: nobody };
}

export function installDebian(...packages: string[]): void {
  if (!isRoot) throw new Error(`install it first: sudo apt-get install ${packages.join(' ')}`);
  console.error(`installing ${packages.join(', ')}`);
  // At run level 1 a package's own service is not started.
  const env = { DEBIAN_FRONTEND: 'noninteractive', RUNLEVEL: '1' };
  run({ file: 'apt-get', args: ['update', '-qq'], env });
  run({ file: 'apt-get', args: ['install', '-qq', '--no-install-recommends', ...packages], env });
}

export function cachePath(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hushql-engines', name);
}

/** Fills a cache folder once. A folder left by an interrupted install has no mark, and is filled again. */
export function installOnce(folder: string, install: () => void): void {
  const mark = join(folder, '.installed');
  if (existsSync(mark)) return;
  console.error(`installing into ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  install();
  writeFileSync(mark, '');
}
