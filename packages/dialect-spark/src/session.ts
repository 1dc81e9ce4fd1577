import type { OpenOptions, Session } from '@hushql/render';
import { bindSecret, DRAW_SECRET } from './noise.ts';
import { rowsOf } from './rows.ts';
import { SETTINGS } from './settings.ts';
import type { Link, Operation } from './thrift.ts';

/** Thrift's operation states. */
const UNFINISHED = new Set([0, 1, 7]);
const SERVER_NAME = 13;
const BATCH_ROWS = 10_000;
const PATIENCE_MS = 10_000;

/**
 * Spark has no read-only mode, and `WITH … INSERT` begins as a query does. In brackets nothing but a query parses.
 * A comment or a bracket in the statement cannot undo that, since no other statement begins with a bracket.
 */
function asQuery(statement: string): string {
  if (statement === DRAW_SECRET || /^(DESCRIBE|EXPLAIN|SHOW) /i.test(statement)) return statement;
  return `(${statement.trimEnd().replace(/;$/, '')}\n)`;
}

export function sessionOver(link: Link, { readOnly = true }: OpenOptions): Session {
  const { openSession, settle, destroy } = link;
  let { session } = link;
  let used = false;
  let running: Operation | undefined;
  let cancelled = false;

  async function run(statement: string): Promise<unknown[][]> {
    if (cancelled) throw new Error('cancelled');
    const operation = await settle(session.executeStatement(statement, { runAsync: true }));
    running = operation;
    try {
      // The server holds each request for the status until the statement ends, or for some seconds.
      let status = await settle(operation.status(false));
      while (UNFINISHED.has(status.operationState ?? 0) && !cancelled) status = await settle(operation.status(false));
      if (!operation.finished()) throw new Error(status.errorMessage ?? 'the statement was stopped');
      operation.setMaxRows(BATCH_ROWS);
      do await settle(operation.fetch(0));
      while (operation.hasMoreRows() && !cancelled);
      return rowsOf(operation);
    } finally {
      running = undefined;
      await settle(operation.close()).catch(() => undefined);
    }
  }

  /** A session remembers which files each table had, and so would miss new rows, or fail on files that are gone. */
  async function renew(): Promise<void> {
    const old = session;
    session = await openSession();
    await settle(old.close());
  }

  /** A server that has stopped answering must not keep a cancel or a close waiting. */
  async function promptly(call: Promise<unknown>): Promise<void> {
    const timer = setTimeout(destroy, PATIENCE_MS);
    await settle(call).finally(() => clearTimeout(timer));
  }

  return {
    async execute(statements, secret) {
      cancelled = false;
      // A script begins with the settings, and relies on nothing that came before it.
      if (readOnly && used && statements.length > 1) await renew();
      used = true;
      if (secret) await run(bindSecret(secret));
      let rows: unknown[][] = [];
      for (const statement of statements) {
        // The settings were made on opening, and a read-only connection cannot have changed them.
        if (!readOnly || !SETTINGS.includes(statement)) rows = await run(readOnly ? asQuery(statement) : statement);
      }
      return rows;
    },
    async cancel() {
      cancelled = true;
      await promptly(running ? running.cancel() : session.getInfo(SERVER_NAME));
    },
    close: () =>
      promptly(session.close())
        .catch(() => undefined)
        .finally(destroy),
  };
}
