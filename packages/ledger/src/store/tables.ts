import type { Generated, Kysely } from 'kysely';

// Times are ISO text and fractions are JSON text, so that both engines give back exactly what was written.
export interface Tables {
  /** One row. */
  hushql_ledger: { version: number };
  hushql_budgets: { name: string; state: string; checksum: string };
  hushql_charges: {
    id: Generated<number>;
    analyst: string;
    at: string;
    sql: string;
    privacy: string;
    ticket: string | null;
  };
  hushql_tokens: { id: string; hash: string; analyst: string; created: string; revoked: string | null };
  hushql_replies: { analyst: string; key: string; request: string; at: string; reply: string | null };
  hushql_runs: { ticket: string; analyst: string; at: string; sql: string; privacy: string };
}

export type Db = Kysely<Tables>;

/** How the two engines differ. */
export interface Backend {
  readonly kind: 'sqlite' | 'postgres';
  readonly db: Db;
  /** Names the ledger in an error. It holds no password. */
  readonly name: string;
  hasTable(db: Db, table: string): Promise<boolean>;
  /** Runs first in a transaction that writes. Afterwards no other writer runs, and the commit will be durable. */
  lock(transaction: Db): Promise<void>;
  /** Whether the engine finds its own storage sound. */
  isIntact(): Promise<boolean>;
  trouble(error: unknown): Trouble;
}

export type Trouble = 'locked' | 'full' | 'corrupt' | 'unreachable';
