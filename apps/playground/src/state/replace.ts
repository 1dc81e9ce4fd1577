import { batch } from '@preact/signals';
import type { Request } from '../compiler/messages.ts';
import type { Example } from '../examples.ts';
import { analysis, policy, refusal } from './analysis.ts';
import { inputPane, view } from './panes.ts';
import { DEFAULT, edit, request } from './request.ts';

/** Unlike an edit, this clears the views: what they show is of another query. */
export function replaceRequest(change: Partial<Request>): void {
  const before = request.value;
  batch(() => {
    edit(change);
    if (request.value === before) return;
    analysis.value = undefined;
    refusal.value = undefined;
  });
}

/** Edits to the example's policy are kept. A policy for other tables is replaced, which the editor can undo. */
export function showExample({ sql, epsilon, view: best }: Example): void {
  const names = policy.value?.tables.map(({ name }) => name) ?? [];
  const fits = ['users', 'orders', 'items', 'products'].every((name) => names.includes(name));
  batch(() => {
    replaceRequest({ sql, epsilon, ...(!fits && { policy: DEFAULT.policy }) });
    inputPane.value = 'query';
    view.value = best;
  });
}
