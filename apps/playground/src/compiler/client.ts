import { HushqlError } from '@hushql/core';
import { wrap } from 'comlink';
import type { api } from './api.ts';

type Api = typeof api;

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
const remote = wrap<Record<string, (...args: unknown[]) => unknown>>(worker);
const broken = new Promise<never>((_, reject) => {
  const hint = 'check that the page’s server is still running, and reload';
  const error = new HushqlError({ code: 'compiler-missing', message: 'the rewriter could not be loaded', hint });
  worker.addEventListener('error', () => reject(error));
});

/** Calls the worker that holds hushql, so that a long rewrite never holds up typing. */
export function compiler<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>) {
  return Promise.race([remote[name]?.(...args), broken]) as Promise<ReturnType<Api[Name]>>;
}
