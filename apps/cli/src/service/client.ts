import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { HushqlError, type Position, type Span } from '@hushql/core';
import { answerReplySchema, problemSchema, ticketReplySchema } from '@hushql/server/replies';
import type { PrivacyOptions } from 'hushql';
import type { Answer } from '../output/answer.ts';
import { invalidOption } from '../usage.ts';

export interface Target {
  readonly base: URL;
  readonly token: string;
  readonly key: string;
  readonly timeoutMs: number;
}

interface Query extends PrivacyOptions {
  readonly sql: string;
}

interface Flags {
  readonly server: string;
  readonly idempotencyKey?: string;
  readonly timeout: number;
}

const HEADER_VALUE = /^[\x21-\x7e]{1,255}$/;
/** The pauses before sending again when the connection fails. The key makes that free. */
const PAUSES_MS = [100, 500];

/** No error repeats the URL or the token. */
export function targetOf({ server, idempotencyKey: key = randomUUID(), timeout }: Flags, given = ''): Target {
  const base = URL.parse(server.replace(/\/*$/, '/'));
  if (!base || !/^https?:$/.test(base.protocol) || base.username || base.password || base.search || base.hash) {
    throw invalidOption('`--server` is not the URL of a service', 'write it as https://HOST or http://127.0.0.1:PORT');
  }
  if (!HEADER_VALUE.test(key)) {
    throw invalidOption('this cannot be an idempotency key', 'use 1 to 255 ASCII characters without spaces');
  }
  const token = given.trim();
  if (HEADER_VALUE.test(token)) return { base, token, key, timeoutMs: Math.ceil(timeout * 1000) };
  throw new HushqlError({
    code: 'missing-token',
    message: token === '' ? 'HUSHQL_TOKEN is not set' : 'HUSHQL_TOKEN holds no token',
    hint: "set it to the token that the service's operator gave you",
  });
}

/** Whether the token would cross a network in the clear. */
export function isExposed({ base }: Target): boolean {
  return base.protocol === 'http:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(base.hostname);
}

export async function askForTicket(target: Target, query: Query) {
  return ticketReplySchema.safeParse(await post(target, 'v1/tickets', query)).data ?? notTheService(target);
}

export async function askForAnswer(target: Target, query: Query): Promise<Answer> {
  const reply = answerReplySchema.safeParse(await post(target, 'v1/query', query)).data ?? notTheService(target);
  return { ...reply, columns: reply.columns.map((name, i) => ({ name, type: reply.types[i] ?? 'text' })) };
}

async function post(target: Target, path: string, query: Query): Promise<unknown> {
  const { status, text } = await exchange(target, path, JSON.stringify(query));
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    return notTheService(target, status);
  }
  if (status === 200) return body;
  const { code, detail, hint, span, request } = problemSchema.safeParse(body).data ?? notTheService(target, status);
  const isOurs = [400, 401, 404, 413, 422].includes(status);
  throw new HushqlError({
    code,
    fault: status === 403 ? 'budget' : isOurs ? 'input' : 'service',
    message: status >= 500 ? `${detail} (request ${request})` : detail,
    hint: status === 409 ? `${hint}; the key was ${target.key}` : hint,
    source: query.sql,
    span: span && spanAt(query.sql, span),
  });
}

async function exchange(target: Target, path: string, body: string): Promise<{ status: number; text: string }> {
  const { base, token, key, timeoutMs } = target;
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', 'idempotency-key': key };
  const signal = AbortSignal.timeout(timeoutMs);
  for (let attempt = 0; ; attempt++) {
    try {
      // A redirect would send the query to a place that the analyst did not name.
      const response = await fetch(new URL(path, base), { method: 'POST', headers, body, signal, redirect: 'manual' });
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      const pause = PAUSES_MS[attempt];
      if (pause === undefined || signal.aborted) {
        const state = signal.aborted ? `gave no reply in ${timeoutMs / 1000} s` : 'cannot be reached';
        throw unusable('server-unreachable', `the service at ${base.host} ${state}`, target, cause);
      }
      await sleep(pause);
    }
  }
}

function notTheService(target: Target, status = 200): never {
  throw unusable('server-failed', `the reply from ${target.base.host} is not hushql's (HTTP ${status})`, target);
}

/** The request may have been charged all the same. */
function unusable(code: string, message: string, { key }: Target, cause?: unknown): HushqlError {
  const hint = `check \`--server\`, and send it again with \`--idempotency-key ${key}\` so as not to pay twice`;
  return new HushqlError({ code, fault: 'service', message, hint, cause });
}

/** The word or the character at a position. */
function spanAt(sql: string, { line, column }: Position): Span {
  const lines = sql.split(/(?<=\n|\r(?!\n))/);
  const start =
    lines.slice(0, line - 1).join('').length + [...(lines[line - 1] ?? '')].slice(0, column - 1).join('').length;
  return { start, end: start + (/^(?:[\p{L}\p{N}_]+|.)/u.exec(sql.slice(start))?.[0].length ?? 0) };
}
