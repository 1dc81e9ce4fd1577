import { signal as state } from '@preact/signals';
import type { Engine } from './engine.ts';

/** How long abandoned work may go on. DuckDB-Wasm cannot be interrupted, so after that it is ended and started anew. */
const GRACE_MS = 3000;

export const engineReady = state(false);

let current: { readonly engine: Promise<Engine>; readonly life: AbortController } | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Gives `work` the engine to itself, once all earlier work is done. The first call loads DuckDB. */
export function withEngine<T>(signal: AbortSignal, work: (engine: Engine) => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    signal.throwIfAborted();
    const engine = await open();
    signal.throwIfAborted();
    return supervised(work(engine), signal);
  });
  queue = result.catch(() => undefined);
  return result;
}

async function open(): Promise<Engine> {
  if (!current) {
    const life = new AbortController();
    current = { life, engine: import('./engine.ts').then(({ startEngine }) => startEngine(life.signal)) };
  }
  try {
    const engine = await current.engine;
    engineReady.value = true;
    return engine;
  } catch (error) {
    end();
    throw error;
  }
}

function end(): void {
  current?.life.abort();
  current = undefined;
  engineReady.value = false;
}

async function supervised<T>(running: Promise<T>, signal: AbortSignal): Promise<T> {
  const ended = Promise.withResolvers<never>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abandon = () => {
    timer = setTimeout(() => {
      end();
      ended.reject(signal.reason);
    }, GRACE_MS);
  };
  signal.addEventListener('abort', abandon);
  try {
    return await Promise.race([running, ended.promise]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abandon);
  }
}
