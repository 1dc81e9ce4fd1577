import examplePolicy from '@hushql/example/virtual/policy';
import { effect, signal } from '@preact/signals';
import type { Request } from '../compiler/messages.ts';
import { EXAMPLES } from '../examples.ts';
import { fragmentOf, requestOf } from './link.ts';

export const DEFAULT: Request = {
  sql: EXAMPLES[0].sql,
  policy: examplePolicy,
  epsilon: EXAMPLES[0].epsilon,
  delta: 1e-6,
};

/** Browsers limit how often the address may change. */
const SAVE_DELAY_MS = 400;

export const request = signal(requestOf(location.hash, DEFAULT));

/** The visitor's own files. They are kept in memory and nowhere else. */
export const files = signal<readonly File[]>([]);

export function edit(change: Partial<Request>): void {
  const next = { ...request.value, ...change };
  if (fragmentOf(next) !== fragmentOf(request.value)) request.value = next;
}

export function link(): string {
  return new URL(fragmentOf(request.value), location.href).href;
}

/** Keeps the request in the address, so that a reload loses nothing. */
export function followAddress(): void {
  const first = request.value;
  addEventListener('hashchange', () => edit(requestOf(location.hash, DEFAULT)));
  effect(() => {
    const timer = request.value === first ? undefined : setTimeout(save, SAVE_DELAY_MS);
    return () => clearTimeout(timer);
  });
}

function save(): void {
  history.replaceState(null, '', link());
}
