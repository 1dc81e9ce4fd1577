import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HushqlError } from '@hushql/core';

/** A folder for copies of private data, which only this user may enter. It is made when first needed. */
export interface Scratch {
  /** The path for a new file or folder. */
  next(): string;
  remove(): void;
}

const folders = new Set<string>();

function removeAll(): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
}

export function createScratch(): Scratch {
  let folder: string | undefined;
  let count = 0;
  return {
    next() {
      folder ??= create();
      return join(folder, String(count++));
    },
    remove() {
      if (folder === undefined) return;
      rmSync(folder, { recursive: true, force: true });
      folders.delete(folder);
      if (folders.size === 0) process.off('exit', removeAll);
    },
  };
}

function create(): string {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'hushql-copy-'));
    if (folders.size === 0) process.on('exit', removeAll);
    folders.add(folder);
    return folder;
  } catch (cause) {
    throw cannotCopy(cause);
  }
}

export function cannotCopy(cause: unknown): HushqlError {
  const message = 'reading the data needs temporary files, which cannot be written';
  const hint = 'make room in the temporary folder, or name another in TMPDIR';
  return new HushqlError({ code: 'copy-failed', fault: 'service', message, hint, cause });
}
