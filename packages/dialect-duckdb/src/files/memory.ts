import { availableParallelism, totalmem } from 'node:os';
import { standard } from '@hushql/render';
import type { DataFile } from './list.ts';
import type { Scratch } from './scratch.ts';

const MIB = 1 << 20;
/** Below this much data, a query needs no limit. */
const SMALL = 128 * MIB;
const LEAST_LIMIT = 1100 * MIB;
/** With less for each thread, DuckDB runs out of memory before it can spill. */
const PER_THREAD = 256 * MIB;
/** About how much larger a compressed file is as text. */
const EXPANSION = 5;

/**
 * Statements that hold DuckDB to about as much memory as the data takes as text, and let it spill the rest.
 * Left alone it takes several times that where most rows are a unit of their own.
 */
export function limitMemory(files: readonly DataFile[], scratch: Scratch): string[] {
  const size = files.reduce((sum, file) => sum + file.size * (file.gzip || file.kind === 'parquet' ? EXPANSION : 1), 0);
  if (size < SMALL) return [];
  const available = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const limit = Math.floor(Math.min(Math.max(size, LEAST_LIMIT), available * 0.75));
  return [
    // A query may read the spill directory, so it is one that holds nothing else.
    `SET temp_directory = ${standard.string(scratch.next())}`,
    `SET memory_limit = '${limit}B'`,
    `SET threads = ${Math.max(1, Math.min(availableParallelism(), Math.floor(limit / PER_THREAD)))}`,
  ];
}
