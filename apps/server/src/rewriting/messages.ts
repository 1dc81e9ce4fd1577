import type { ErrorDetails } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import type { Explanation, PrivacyOptions, Provenance, Rewritten } from 'hushql';

export interface Setup {
  readonly policy: Policy;
  readonly data: unknown;
}

/** Only another target than the worker's gives unprotected rows. */
interface Protected {
  readonly provenance: Exclude<Provenance, 'unprotected'>;
}

export interface Results {
  readonly explain: Explanation & Protected;
  readonly rewrite: Omit<Rewritten, 'statements'> & Protected;
}

export interface Job<Kind extends keyof Results = keyof Results> {
  readonly kind: Kind;
  readonly sql: string;
  readonly options: PrivacyOptions;
  readonly maxRows?: number | undefined;
}

/** A worker first sends its dialect's name, and then one outcome for each job. */
export type Outcome = { readonly value: unknown } | { readonly error: ErrorDetails };
