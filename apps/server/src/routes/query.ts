import type { z } from '@hono/zod-openapi';
import { HushqlError, type Value } from '@hushql/core';
import type { Script } from '@hushql/render';
import type { Database } from '../options.ts';
import { Rejection, TELL_OPERATOR } from '../problem.ts';
import { answerReplySchema } from '../replies.ts';
import { attemptHeaders, json, problems, queryBody, security } from '../schemas.ts';
import type { App, Service } from '../service.ts';
import { checkWanted } from '../turns.ts';
import { attemptOf, keptFor, pay, replay, rewriteFor } from './paid.ts';

type Reply = z.infer<typeof answerReplySchema>;

export function addQueryRoute(app: App, service: Service, database: Database): void {
  const { ledger, limits, databaseTurns, overdue, logFailure } = service;
  app.openapi(
    {
      method: 'post',
      path: '/v1/query',
      summary: 'Rewrite a query, charge it and run it',
      security,
      request: { headers: attemptHeaders, body: queryBody },
      responses: {
        200: json(answerReplySchema, "As `hushql query --format json`, with the columns' types"),
        ...problems(400, 401, 403, 409, 413, 422, 429, 503),
      },
    },
    async (c) => {
      const [query, { analyst, id }, { signal }] = [c.req.valid('json'), c.var, c.req.raw];
      const attempt = attemptOf(c, c.req.valid('header')['idempotency-key'], query);
      const known = attempt && (await ledger.recall(attempt));
      if (known) return c.json(replay<Reply>(c, known), 200);

      const rewritten = await rewriteFor(c, query, service, limits.answerRows + 1);
      const { script, tables, columns, provenance, privacy, notices } = rewritten;
      const kept = keptFor(attempt, privacy);
      const reply = await databaseTurns(analyst, signal, async (): Promise<Reply> => {
        // Opened first, so that a database that is down costs no budget.
        const connection = await database.open(tables).catch(unopened);
        try {
          checkWanted(signal);
          const charge = { analyst, sql: query.sql, privacy };
          const raced = await pay(ledger, charge, kept, null);
          if (raced) return replay<Reply>(c, raced);
          c.set('outcome', { epsilon: privacy.epsilon, delta: privacy.delta });

          // A client that has a key can come back for the answer.
          const cancel = kept ? overdue : AbortSignal.any([overdue, signal]);
          const rows = await connection.run(script, { signal: cancel }).catch(failed);
          if (rows.length > limits.answerRows) throw tooLarge(limits.answerRows);
          const types = script.columns.map(({ type }) => type);
          const answer = { columns, types, rows: withIsoTimestamps(rows, script), provenance, privacy, notices };
          // The answer is paid for, so it goes out even if it cannot be kept for a retry.
          if (kept) await ledger.remember(kept, JSON.stringify(answer)).catch((error) => logFailure?.(id, error));
          return answer;
        } finally {
          await connection.close().catch((error) => logFailure?.(id, error));
        }
      });
      return c.json(reply, 200);
    },
  );
}

function tooLarge(limit: number): Rejection {
  const hint = 'add a LIMIT, or group by fewer keys; any charge stands';
  return new Rejection(422, 'answer-too-large', `the answer has more than ${limit} rows`, hint);
}

function unopened(cause: unknown): never {
  throw new Rejection(
    503,
    'database-unreachable',
    'the database cannot be opened',
    `nothing was charged; ${TELL_OPERATOR}`,
    { cause },
  );
}

/** Whatever a driver throws may quote the data, so none of it is passed on. */
function failed(cause: unknown): never {
  const isTimeout = cause instanceof HushqlError && cause.code === 'query-timeout';
  const [code, message] = isTimeout
    ? ['query-timeout', 'the query ran too long']
    : ['database-failed', 'the database could not run the query'];
  throw new Rejection(503, code, message, `the charge stands; ${TELL_OPERATOR}`, { cause });
}

function withIsoTimestamps(rows: readonly Value[][], { columns }: Script): Value[][] {
  const isTimestamp = (i: number) => columns[i]?.type === 'timestamp';
  return rows.map((row) => row.map((value, i) => (value && isTimestamp(i) ? String(value).replace(' ', 'T') : value)));
}
