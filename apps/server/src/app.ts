import { randomUUID } from 'node:crypto';
import { OpenAPIHono } from '@hono/zod-openapi';
import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { access } from './access.ts';
import { problemOf, problemResponse, Rejection } from './problem.ts';
import { addBudgetRoute } from './routes/budget.ts';
import { addExplainRoute } from './routes/explain.ts';
import { addPublicRoutes } from './routes/public.ts';
import { addQueryRoute } from './routes/query.ts';
import { addTablesRoute } from './routes/tables.ts';
import { addTicketsRoute } from './routes/tickets.ts';
import type { App, Env, Service } from './service.ts';

const SEE_DOCUMENT = '/openapi.json describes the requests that this service takes';

export function createApp(service: Service): App {
  const app = new OpenAPIHono<Env>({
    defaultHook(result) {
      if (result.success) return;
      const faults = result.error.issues.map(({ path, message }) =>
        path.length > 0 ? `${path.join('.')}: ${message}` : message,
      );
      throw new Rejection(400, 'invalid-request', faults.join('; ').slice(0, 500), SEE_DOCUMENT);
    },
  });
  const { analysts, strangers } = access(service);
  const { bodyBytes } = service.limits;
  const tooLarge = () => {
    const message = `the body is larger than ${bodyBytes} bytes`;
    throw new Rejection(413, 'body-too-large', message, 'shorten the query', { headers: { connection: 'close' } });
  };
  app.use(logged(service, app));
  app.use('/v1/*', analysts, bodyLimit({ maxSize: bodyBytes, onError: tooLarge }));
  for (const path of ['/.well-known/*', '/openapi.json']) app.use(path, strangers);

  addPublicRoutes(app, service);
  addTablesRoute(app, service);
  addBudgetRoute(app, service);
  addExplainRoute(app, service);
  if (service.key) addTicketsRoute(app, service, service.key);
  if (service.database) addQueryRoute(app, service, service.database);

  app.openAPIRegistry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  const document = app.getOpenAPI31Document({ openapi: '3.1.0', info: { title: 'hushql', version: '1' } });
  app.get('/openapi.json', (c) => c.json(document));

  function fail(error: unknown, c: Context<Env>): Response {
    const problem = problemOf(error);
    if (problem.status >= 500) service.logFailure?.(c.var.id, error);
    c.set('outcome', { ...c.var.outcome, code: problem.code });
    return problemResponse(problem, c.var.id);
  }
  app.onError(fail);
  app.notFound((c) => {
    const allow = Object.keys(document.paths?.[c.req.path] ?? {})
      .join(', ')
      .toUpperCase();
    if (allow)
      return fail(
        new Rejection(405, 'wrong-method', `this route takes ${allow}`, SEE_DOCUMENT, { headers: { allow } }),
        c,
      );
    return fail(new Rejection(404, 'not-found', 'this service has no such route', SEE_DOCUMENT), c);
  });
  return app;
}

function logged({ log, stopping }: Service, app: App): MiddlewareHandler<Env> {
  return async (c, next) => {
    const [start, id] = [performance.now(), randomUUID()];
    c.set('id', id);
    await next();
    c.header('x-request-id', id);
    c.header('cache-control', 'no-store');
    c.header('x-content-type-options', 'nosniff');
    if (stopping.aborted) c.header('connection', 'close');
    // An unknown path is the client's text, and may be a token in the wrong place.
    const path = app.routes.some((route) => route.path === c.req.path) ? c.req.path : null;
    const { analyst, outcome } = c.var;
    const ms = Math.round(performance.now() - start);
    log({
      time: new Date().toISOString(),
      event: 'request',
      id,
      method: c.req.method,
      path,
      status: c.res.status,
      ms,
      analyst,
      ...outcome,
    });
  };
}
