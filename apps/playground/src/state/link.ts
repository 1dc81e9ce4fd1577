import type { Request } from '../compiler/messages.ts';

/** A fragment, which a browser sends to no server. It is not compressed, so anyone can see what it holds. */
export function fragmentOf({ sql, policy, epsilon, delta }: Request): string {
  return `#${new URLSearchParams({ sql, epsilon: String(epsilon), delta: String(delta), policy })}`;
}

/** What a fragment leaves out comes from `fallback`. A bad number stays bad, for the rewriter to refuse. */
export function requestOf(fragment: string, fallback: Request): Request {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  // The editors count a line break as one character.
  const text = (name: 'sql' | 'policy') => fields.get(name)?.replace(/\r\n?/g, '\n') ?? fallback[name];
  const number = (name: 'epsilon' | 'delta') => (fields.has(name) ? numberOf(fields.get(name) ?? '') : fallback[name]);
  return { sql: text('sql'), policy: text('policy'), epsilon: number('epsilon'), delta: number('delta') };
}

/** `Number` alone reads blank text as 0. */
export function numberOf(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text);
}
