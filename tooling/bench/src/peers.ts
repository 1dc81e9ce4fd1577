import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachePath, pythonWith, run, urlOf } from '@hushql/engines';

const PEERS = {
  Qrlew: { environment: 'qrlew-0.9.27', packages: ['pyqrlew==0.9.27'] },
  SmartNoise: { environment: 'smartnoise-1.0.10', packages: ['smartnoise-sql==1.0.10', 'psycopg2-binary'] },
  OpenDP: { environment: 'opendp-0.16.0', packages: ['opendp[polars]==0.16.0'] },
  PipelineDP: { environment: 'pipelinedp-0.3.1', packages: ['pipeline-dp==0.3.1'] },
} as const;

export type Peer = keyof typeof PEERS;
export const peers = Object.keys(PEERS) as readonly Peer[];

export interface PeerColumn {
  readonly name: string;
  readonly type: string;
  readonly range: readonly [number, number] | null;
  readonly values: readonly string[] | null;
}

/** The facts that a policy declares of one table. A public table has no `unit`. */
export interface PeerTable {
  readonly name: string;
  readonly path: readonly (readonly [string, string, string])[];
  readonly unit: string | null;
  readonly columns: readonly PeerColumn[];
}

/** Work for a peer, on tables of the test server of PostgreSQL. The scripts in `peers/` read further fields. */
export interface Job {
  readonly task: 'answers' | 'rewrite';
  readonly schema: string;
  readonly tables: readonly PeerTable[];
  /** The most rows that a unit has, where that is declared. */
  readonly rows: number | null;
  /** What the whole query may spend. */
  readonly epsilon: number;
  readonly delta: number;
  readonly runs: number;
}

export type Outcome<T> = T | { readonly refused: string };

const scriptOf = (name: string) => fileURLToPath(new URL(`../peers/${name}.py`, import.meta.url));

function outcomePath(peer: Peer, job: Job): string {
  const scripts = ['jobs', `run_${peer.toLowerCase()}`].map((name) => readFileSync(scriptOf(name), 'utf8'));
  const digest = createHash('sha256').update(JSON.stringify([PEERS[peer], scripts, job]));
  return join(cachePath('peers'), `${peer}-${digest.digest('hex').slice(0, 24)}.json`);
}

/** Whether an earlier run did this job, with the same version of the peer and of its script. */
export function isDone(peer: Peer, job: Job): boolean {
  return existsSync(outcomePath(peer, job));
}

/** One outcome for each job. Jobs that are done already are not done again, unless `fresh` is set. */
export function ask<T>(peer: Peer, jobs: readonly Job[], { fresh = false } = {}): Outcome<T>[] {
  if (fresh) for (const job of jobs) rmSync(outcomePath(peer, job), { force: true });
  const open = jobs.filter((job) => !isDone(peer, job));
  if (open.length > 0) {
    console.error(`running ${peer} on ${open.length} jobs`);
    mkdirSync(cachePath('peers'), { recursive: true });
    const file = pythonWith(PEERS[peer].environment, PEERS[peer].packages);
    const input = open.map((job) => ({ ...job, url: urlOf('postgres', 'reader'), out: outcomePath(peer, job) }));
    const env = { POLARS_MAX_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
    run({ file, args: [scriptOf(`run_${peer.toLowerCase()}`)], env }, JSON.stringify(input));
  }
  return jobs.map((job) => JSON.parse(readFileSync(outcomePath(peer, job), 'utf8')));
}
