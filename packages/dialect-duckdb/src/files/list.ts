import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { HushqlError } from '@hushql/core';

export interface DataFile {
  /** What to call it in a message. */
  readonly name: string;
  /** With links resolved. */
  readonly path: string;
  readonly kind: 'csv' | 'jsonl' | 'parquet';
  readonly size: number;
  readonly gzip: boolean;
  /** The encoding that its byte-order mark states. */
  readonly marked: 'utf-8' | 'utf-16le' | 'utf-16be' | undefined;
}

const CHUNK_BYTES = 1 << 20;

/** By the first bytes, in hexadecimal. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^(504b0304|d0cf11e0)/, 'a workbook or a zip archive'],
  [/^(28b52ffd|fd377a58|425a683[1-9]3141)/, 'compressed with something other than gzip'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text'],
  [/^53514c69746520666f726d6174203300|^.{16}4455434b..000000/, 'a database'],
];

/** The file of this name or, if there is none, those that it matches as a glob. */
export async function listFiles(pattern: string): Promise<DataFile[]> {
  const names = /[*?[]/.test(pattern) && !(await exists(pattern)) ? await expand(pattern) : [pattern];
  if (names.length === 0) throw notFound(`no file matches ${pattern}`);
  const files = new Map<string, DataFile>();
  for (const name of names) {
    const file = await describe(name);
    files.set(file.path, file);
  }
  return [...files.values()];
}

async function expand(pattern: string): Promise<string[]> {
  // The folders above may have brackets in their own names.
  let cwd = dirname(pattern);
  while (cwd !== dirname(cwd) && !(await exists(cwd))) cwd = dirname(cwd);
  const rest = relative(cwd, pattern).replaceAll(sep, '/');
  const { glob } = await import('tinyglobby');
  // A policy checks only `*`, `?` and `[…]` for overlap with a private file, so nothing else may be special.
  const found = await glob(rest.replace(/[(){}!+@|\\]/g, '\\$&'), { cwd, absolute: true, expandDirectories: false });
  return found.sort();
}

async function describe(name: string): Promise<DataFile> {
  const path = await realpath(name).catch((cause: unknown) => {
    throw notFound(`cannot read the file ${name}`, cause);
  });
  const stats = await stat(path);
  if (!stats.isFile()) {
    throw invalidFile(`${name} is not a plain file`, 'name a file, or the files of a folder as in data/*.csv');
  }
  const gzip = (await firstBytes({ name, path, gzip: false })).startsWith('1f8b');
  const start = await firstBytes({ name, path, gzip });
  const foreign = FOREIGN.find(([mark]) => mark.test(start))?.[1];
  if (foreign) throw invalidFile(`${name} is ${foreign}`, 'save it as CSV in UTF-8; a database is read with `--db`');
  const marked = start.startsWith('efbbbf') ? 'utf-8' : MARKS[start.slice(0, 4)];
  const isJson = /\.(jsonl?|ndjson)(\.gz)?$/i.test(name);
  const isParquet = !gzip && (/^50415231(15|$)/.test(start) || /\.parquet$/i.test(name));
  return { name, path, size: stats.size, gzip, marked, kind: isParquet ? 'parquet' : isJson ? 'jsonl' : 'csv' };
}

const MARKS: Readonly<Record<string, DataFile['marked']>> = { fffe: 'utf-16le', feff: 'utf-16be' };

async function firstBytes(file: Stored): Promise<string> {
  for await (const chunk of bytesOf(file, 4096)) return chunk.toString('hex', 0, 16);
  return '';
}

type Stored = Pick<DataFile, 'name' | 'path' | 'gzip'>;

/** What the file holds, unzipped. */
export async function* bytesOf({ name, path, gzip }: Stored, size = CHUNK_BYTES): AsyncGenerator<Buffer> {
  const raw = createReadStream(path, { highWaterMark: size });
  const stream: Readable = gzip ? pipeline(raw, createGunzip({ chunkSize: size }), () => {}) : raw;
  try {
    yield* stream;
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).code?.startsWith('Z_')) throw notFound(`cannot read the file ${name}`, cause);
    throw invalidFile(`${name} is cut short or damaged`, 'copy or compress it again', cause);
  }
}

function exists(path: string): Promise<boolean> {
  return stat(path).then(Boolean, () => false);
}

function notFound(message: string, cause?: unknown): HushqlError {
  const hint = 'check that the file exists and may be read; a path in a policy is relative to the policy';
  return new HushqlError({ code: 'file-not-found', message, hint, cause });
}

export function invalidFile(message: string, hint: string, cause?: unknown): HushqlError {
  return new HushqlError({ code: 'invalid-file', message, hint, cause });
}
