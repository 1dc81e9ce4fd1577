import { batch, computed, effect, signal } from '@preact/signals';
import type { Policy } from 'hushql';
import { compiler } from '../compiler/client.ts';
import type { Analysis, Request } from '../compiler/messages.ts';
import { type Failure, failureOf } from '../problem.ts';
import { request } from './request.ts';

const TYPING_PAUSE_MS = 150;

/** These two are the last good ones: a half-typed word does not blank the page. */
export const analysis = signal<Analysis | undefined>(undefined);
export const policy = signal<Policy | undefined>(undefined);

/** Why the request that was last looked at cannot be rewritten. */
export const refusal = signal<{ readonly request: Request; readonly failure: Failure } | undefined>(undefined);

export const isCurrent = computed(() => analysis.value?.request === request.value);

/** Rewrites whenever typing pauses. Requests that come while the worker is busy give way to the latest. */
export function followRequest(): void {
  let queue = Promise.resolve();
  effect(() => {
    const next = request.value;
    const timer = setTimeout(() => {
      queue = queue.then(() => (next === request.value ? update(next) : undefined));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
}

let policyText: string | undefined;

async function update(next: Request): Promise<void> {
  try {
    if (next.policy !== policyText) policy.value = (await compiler('readPolicy', next.policy)).value ?? policy.value;
    policyText = next.policy;
    const { value, failure } = await compiler('analyse', next);
    if (next !== request.value) return;
    batch(() => {
      refusal.value = failure && { request: next, failure };
      if (value) analysis.value = { ...value, request: next };
    });
  } catch (error) {
    refusal.value = { request: next, failure: failureOf(error) };
  }
}
