import { dirname, resolve } from 'node:path';
import type { Policy } from 'hushql';
import { nameSource } from '../failure.ts';
import { readTextFile } from './files.ts';

export interface PolicyFile {
  readonly policy: Policy;
  readonly text: string;
  /** What the policy's `file` entries are relative to. */
  readonly folder: string;
}

export async function readPolicy(path: string): Promise<PolicyFile> {
  const text = readTextFile(path, 'the policy');
  nameSource(text, path);
  const { parsePolicy } = await import('hushql');
  return { policy: parsePolicy(text), text, folder: dirname(resolve(path)) };
}
