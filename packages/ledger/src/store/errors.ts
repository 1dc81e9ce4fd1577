import { HushqlError } from '@hushql/core';
import type { Trouble } from './tables.ts';

const TROUBLES: Readonly<Record<Trouble, readonly [string, string]>> = {
  locked: ['is locked by another process', 'try again, or end the process that holds it'],
  full: ['cannot be written to', 'free some space, and check that it and its folder are writable'],
  corrupt: [
    'is damaged, or is no ledger',
    'check the path, or restore a backup; a new ledger would forget what was spent',
  ],
  unreachable: ['cannot be used', 'check its path or URL, and that this user may read and write it'],
};

export function ledgerError(trouble: Trouble, name: string, cause?: unknown): HushqlError {
  const [state, hint] = TROUBLES[trouble];
  return new HushqlError({ code: `ledger-${trouble}`, fault: 'service', message: `${name} ${state}`, hint, cause });
}

export function missingLedger(name: string): HushqlError {
  return new HushqlError({
    code: 'ledger-missing',
    fault: 'service',
    message: `${name} does not exist`,
    hint: 'check the path, since a new ledger would forget what was spent; `hushql ledger init` makes one',
  });
}

/** Thrown on reading a row that hushql cannot have written. */
export class Damage extends Error {}
