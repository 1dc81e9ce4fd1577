import { HushqlError, type Value } from '@hushql/core';
import type { StoredTable } from './catalogue.ts';
import { decodeRows } from './decode.ts';
import type { Dialect } from './dialect.ts';
import type { Script } from './script.ts';

export interface OpenOptions {
  /** The longest that one query may run. */
  readonly timeoutMs?: number | undefined;
  /** True unless it is turned off. */
  readonly readOnly?: boolean | undefined;
}

export interface RunOptions {
  /** Cancels the query in the engine. */
  readonly signal?: AbortSignal | undefined;
  /** For tests only: whoever knows the secret can take the noise away. By default, 32 fresh bytes. */
  readonly secret?: Uint8Array | undefined;
}

/** How hushql reaches one engine. `connect` builds the Connection from a `Session`. */
export interface Driver {
  readonly dialect: Dialect;
  open(url: string, options?: OpenOptions): Promise<Connection>;
  /** The tables and views that the connection may read, for `hushql init` and `check`. It reads no row of theirs. */
  tables?(connection: Connection): Promise<StoredTable[]>;
}

/** Calls run one after another. A failure's message never holds the engine's text, which is in its `cause`. */
export interface Connection {
  run(script: Script, options?: RunOptions): Promise<Value[][]>;
  /** Runs SQL as it is, with no privacy, for the owner's tools and tests. Cells are as the engine's client gives them. */
  query(sql: string, options?: Pick<RunOptions, 'signal'>): Promise<unknown[][]>;
  close(): Promise<void>;
}

/** What a driver has to write. `connect` adds secrets, decoding, timeouts, queueing and safe errors. */
export interface Session {
  /** Runs the statements in order and gives the rows of the last. `secret` is to be bound where the dialect put it. */
  execute(statements: readonly string[], secret: string | undefined): Promise<unknown[][]>;
  /** Makes the running `execute` fail soon. It is called again until that happens. */
  cancel(): void | Promise<void>;
  close(): void | Promise<void>;
}

/** The greatest delay that `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;
const CANCEL_AGAIN_MS = 250;

/** A Connection over an open session. `engine` names it in errors. */
export function connect(engine: string, session: Session, { timeoutMs }: OpenOptions = {}): Connection {
  let queue: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  function enqueue<T>(work: () => T | Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  async function execute(statements: readonly string[], secret: string | undefined, signal: AbortSignal | undefined) {
    if (signal?.aborted) throw cancelled();
    let stopped: HushqlError | undefined;
    let running = true;
    let cancelling: Promise<void> | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;
    // A cancel that reaches the engine before the statement does is lost.
    const cancel = () => {
      cancelling = (async () => session.cancel())()
        .catch(() => undefined)
        .then(() => {
          if (running) retry = setTimeout(cancel, CANCEL_AGAIN_MS);
        });
    };
    const stop = (reason: HushqlError) => {
      if (!stopped) cancel();
      stopped ??= reason;
    };
    const abort = () => stop(cancelled());
    const timer = timeoutMs ? setTimeout(() => stop(timedOut(timeoutMs)), Math.min(timeoutMs, MAX_DELAY)) : undefined;
    signal?.addEventListener('abort', abort);
    try {
      const rows = await session.execute(statements, secret);
      if (stopped) throw stopped;
      return rows;
    } catch (cause) {
      throw stopped ?? failed(engine, cause);
    } finally {
      running = false;
      clearTimeout(timer);
      clearTimeout(retry);
      signal?.removeEventListener('abort', abort);
      // A cancel still on its way would hit the next query.
      await cancelling;
    }
  }

  function submit(statements: readonly string[], secret: string | undefined, signal: AbortSignal | undefined) {
    if (closing) return Promise.reject(failed(engine, new Error('the connection is closed')));
    return enqueue(() => execute(statements, secret, signal));
  }

  return {
    async run(script, { signal, secret } = {}) {
      const bound = script.secret === 'bound' ? hex(secret ?? crypto.getRandomValues(new Uint8Array(32))) : undefined;
      return decodeRows(await submit(script.statements, bound, signal), script.columns);
    },
    query: (sql, { signal } = {}) => submit([sql], undefined, signal),
    close() {
      closing ??= enqueue(() => session.close());
      return closing;
    },
  };
}

/** Loads an engine's npm package, as in `loadEngine('pg', () => import('pg'))`, or says how to install it. */
export async function loadEngine<T>(name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const message = `the package \`${name}\`, which this database needs, cannot be loaded`;
    throw new HushqlError({ code: 'driver-missing', message, hint: `install it with \`npm install ${name}\``, cause });
  }
}

/** The error for a database that cannot be opened. `what` must not hold a password. */
export function unreachable(what: string, cause: unknown, hint?: string): HushqlError {
  return new HushqlError({
    code: 'database-unreachable',
    fault: 'service',
    message: `cannot open ${what}`,
    hint: hint ?? 'check the URL, and that the database is up and lets this user in',
    cause,
  });
}

function failed(engine: string, cause: unknown): HushqlError {
  if (cause instanceof HushqlError) return cause;
  return new HushqlError({
    code: 'database-failed',
    fault: 'service',
    message: `${engine} could not run the query`,
    hint: "its message can hold private values, so it is kept for the data's owner, who can hold the policy against the database with `hushql check`",
    cause,
  });
}

function cancelled(): HushqlError {
  const hint = 'run it again; any budget that it was charged stays spent';
  return new HushqlError({ code: 'query-cancelled', fault: 'service', message: 'the query was cancelled', hint });
}

function timedOut(timeoutMs: number): HushqlError {
  const message = `the query was stopped after ${timeoutMs / 1000} s`;
  const hint = 'allow more time, or simplify the query';
  return new HushqlError({ code: 'query-timeout', fault: 'service', message, hint });
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
