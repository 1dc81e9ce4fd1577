import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { HushqlError } from '@hushql/core';
import { policyDigest } from '@hushql/ledger';
import { createApp } from './app.ts';
import { limitsOf, type ServerOptions } from './options.ts';
import { startRewriters } from './rewriting/pool.ts';
import { createTurns } from './turns.ts';

export interface Server {
  readonly url: string;
  /** Takes no more requests, and resolves when those that are running have finished or had their time. */
  close(): Promise<void>;
}

/** How long a client may take to send its request. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 30_000, connectionsCheckingInterval: 2000 };

/** Starts the service, and resolves once it listens. The caller still owns the ledger, and closes it afterwards. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const { host = '127.0.0.1', port, key } = options;
  const limits = limitsOf(options);
  const [stopping, overdue] = [new AbortController(), new AbortController()];
  setMaxListeners(0, overdue.signal);
  const digest = policyDigest(options.policy);
  const rewriters = await startRewriters(options, limits, stopping.signal);
  const databaseTurns = createTurns(limits.workers, stopping.signal);
  const app = createApp({
    ...options,
    limits,
    digest,
    rewriters,
    databaseTurns,
    stopping: stopping.signal,
    overdue: overdue.signal,
  });

  const handle = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const handling = new Set<Promise<unknown>>();
  const server = createServer(TIMEOUTS, (request, response) => {
    const handled = handle(request, response).finally(() => handling.delete(handled));
    handling.add(handled);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await rewriters.close();
    const message = `cannot listen on ${host}, port ${port} (${(error as NodeJS.ErrnoException).code})`;
    throw new HushqlError({ code: 'cannot-listen', fault: 'service', message, hint: 'choose another port or host' });
  }

  const note = (event: string, fields = {}) => options.log({ time: new Date().toISOString(), event, ...fields });
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  note('listening', { url, dialect: rewriters.dialect, policy: digest, key: key?.public.kid });

  async function shutDown(): Promise<void> {
    note('stopping');
    stopping.abort();
    const timer = setTimeout(() => {
      overdue.abort();
      server.closeAllConnections();
      void rewriters.close();
    }, limits.shutdownSeconds * 1000);
    await new Promise((closed) => server.close(closed));
    // A request outlives its connection when the client leaves, and may still write to the ledger.
    await Promise.allSettled(handling);
    clearTimeout(timer);
    await rewriters.close();
    note('stopped');
  }
  let closing: Promise<void> | undefined;
  return { url, close: () => (closing ??= shutDown()) };
}
