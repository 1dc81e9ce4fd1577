import { STATUS_CODES } from 'node:http';
import { HushqlError } from '@hushql/core';
import { HTTPException } from 'hono/http-exception';

/** An error whose words are the server's own, and so are safe for an analyst. */
export class Rejection extends HushqlError {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    status: number,
    code: string,
    message: string,
    hint: string,
    more: { headers?: Record<string, string>; cause?: unknown } = {},
  ) {
    super({ code, message, hint, cause: more.cause });
    this.status = status;
    this.headers = more.headers ?? {};
  }
}

export interface Problem {
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly hint: string;
  readonly span?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

export const TELL_OPERATOR = "give the service's operator this request's id";

/** Only what is about the analyst's own request is passed on. Other messages name paths and hosts, or quote data. */
export function problemOf(error: unknown): Problem {
  if (error instanceof HTTPException && error.status < 500) {
    return {
      status: error.status,
      code: 'invalid-request',
      detail: 'the body is not JSON',
      hint: 'send a JSON object as application/json',
    };
  }
  if (!(error instanceof HushqlError) || error.fault === 'bug') {
    return { status: 500, code: 'internal', detail: 'the service met a bug', hint: TELL_OPERATOR };
  }
  if (error.fault === 'service') {
    return {
      status: 503,
      code: error.code,
      detail: 'the service cannot answer now',
      hint: `try again, or ${TELL_OPERATOR}`,
    };
  }
  const { message: detail, ...rest } = error.toJSON();
  if (error instanceof Rejection) return { status: error.status, detail, ...rest, headers: error.headers };
  return { status: error.fault === 'budget' ? 403 : 422, detail, ...rest };
}

/** RFC 9457. */
export function problemResponse({ headers, ...problem }: Problem, id: string): Response {
  const body = { type: 'about:blank', title: STATUS_CODES[problem.status], ...problem, request: id };
  return new Response(JSON.stringify(body), {
    status: problem.status,
    headers: { 'content-type': 'application/problem+json', ...headers },
  });
}
