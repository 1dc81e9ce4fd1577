import { spawnSync } from 'node:child_process';
import { chownSync, closeSync, existsSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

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
  const result = spawnSync(file, args, {
    ...options,
    env: { ...process.env, ...env },
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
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

/** Waits for a lock, and gives the function that frees it. The kernel frees it too if this process dies. */
export function lock(path: string): () => void {
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(path, 'w');
  // The lock belongs to the open file, so it outlasts the program that takes it.
  const { status } = spawnSync('flock', ['3'], { stdio: ['ignore', 'ignore', 'inherit', descriptor] });
  if (status === 0) return () => closeSync(descriptor);
  closeSync(descriptor);
  throw new Error(`flock could not lock ${path}`);
}

export function installDebian(...packages: string[]): void {
  if (!isRoot) throw new Error(`install it first: sudo apt-get install ${packages.join(' ')}`);
  console.error(`installing ${packages.join(', ')}`);
  // At run level 1 a package's own service is not started.
  const env = { DEBIAN_FRONTEND: 'noninteractive', RUNLEVEL: '1' };
  const patient = ['-qq', '-o', 'Acquire::Retries=3', '-o', 'DPkg::Lock::Timeout=300'];
  const unlock = lock(cachePath('apt.lock'));
  try {
    run({ file: 'apt-get', args: ['update', ...patient], env });
    run({ file: 'apt-get', args: ['install', ...patient, '--no-install-recommends', ...packages], env });
  } finally {
    unlock();
  }
}

export function cachePath(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hushql-engines', name);
}

/** Fills a cache folder once, however many processes ask. One left by an interrupted install has no mark, and is filled again. */
export function installOnce(folder: string, install: () => void): void {
  const mark = join(folder, '.installed');
  const unlock = lock(`${folder}.lock`);
  try {
    if (existsSync(mark)) return;
    console.error(`installing into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    install();
    writeFileSync(mark, '');
  } finally {
    unlock();
  }
}
