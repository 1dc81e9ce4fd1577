import type { HttpBindings } from '@hono/node-server';
import type { OpenAPIHono } from '@hono/zod-openapi';
import type { Limits, ServerOptions } from './options.ts';
import type { Rewriters } from './rewriting/pool.ts';
import type { Turns } from './turns.ts';

/** What the routes work with. */
export interface Service extends Omit<ServerOptions, 'limits'> {
  readonly limits: Limits;
  readonly digest: string;
  readonly rewriters: Rewriters;
  readonly databaseTurns: Turns;
  /** Aborted when shutdown begins, and when its time is up. */
  readonly stopping: AbortSignal;
  readonly overdue: AbortSignal;
}

export interface Env {
  Bindings: HttpBindings;
  Variables: {
    id: string;
    analyst: string;
    /** Goes into the request's log line. */
    outcome: Readonly<Record<string, string | number | boolean>>;
  };
}

export type App = OpenAPIHono<Env>;
