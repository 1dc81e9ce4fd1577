import type { Ledger, PublicKey, SigningKey } from '@hushql/ledger';
import type { Policy } from '@hushql/policy';
import type { Connection } from '@hushql/render';

export interface ServerOptions {
  readonly policy: Policy;
  /** The caller closes it, after the server. */
  readonly ledger: Ledger;
  /** A module that calls `answerJobs` from `@hushql/server/worker`, which gets `data`. It decides the dialect. */
  readonly worker: { readonly url: URL; readonly data?: unknown };
  /** Without one, no tickets are signed. */
  readonly key?: SigningKey | undefined;
  /** Published beside `key`, for a rotation. */
  readonly otherKeys?: readonly PublicKey[] | undefined;
  /** With one, the server also answers queries itself. */
  readonly database?: Database | undefined;
  /** 127.0.0.1 by default. */
  readonly host?: string | undefined;
  /** 0 picks a free one. */
  readonly port: number;
  readonly limits?: { readonly [Name in keyof Limits]?: number | undefined } | undefined;
  /** Gets no token, SQL, result or engine's message. */
  log(entry: LogEntry): void;
  /** Gets the server's own failures in full. An engine's message can hold a private value. */
  logFailure?(request: string, error: unknown): void;
}

/** With one, the service runs queries itself. It is the owner's database. */
export interface Database {
  /** Called for each query, with the tables that it reads. */
  open(tables: readonly (readonly string[])[]): Promise<Connection>;
}

export type LogEntry = { readonly time: string; readonly event: string } & Readonly<Record<string, unknown>>;

export interface Limits {
  /** The most that one query may ask for. */
  readonly maxEpsilon: number;
  readonly ticketSeconds: number;
  readonly bodyBytes: number;
  /** For each analyst, who may use a whole minute's worth at once. */
  readonly requestsPerMinute: number;
  /** How many rewrites run at once, and how many queries. An analyst has at most one of each. */
  readonly workers: number;
  readonly rewriteSeconds: number;
  readonly rewriteMegabytes: number;
  /** The most rows in an answer that the server gives itself, which it holds in memory. */
  readonly answerRows: number;
  /** How long running requests get to finish at shutdown. */
  readonly shutdownSeconds: number;
}

const DEFAULTS: Limits = {
  maxEpsilon: 1e6,
  ticketSeconds: 3600,
  bodyBytes: 128 * 1024,
  requestsPerMinute: 600,
  workers: 4,
  rewriteSeconds: 10,
  rewriteMegabytes: 512,
  answerRows: 100_000,
  shutdownSeconds: 20,
};

export function limitsOf({ limits = {} }: ServerOptions): Limits {
  const all = { ...DEFAULTS };
  for (const name of Object.keys(all) as (keyof Limits)[]) {
    all[name] = limits[name] ?? all[name];
    if (!(all[name] > 0)) throw new RangeError(`the limit ${name} must be above 0, not ${all[name]}`);
  }
  return all;
}
