import type { Span } from '@hushql/core';

/**
 * For each rule of sql.ohm, what to make of its parts. A terminal arrives as its token, an option as its value or
 * `undefined`, and a repetition as a list. A rule without an action has one part, and stands for it.
 */
export type Actions = Readonly<Record<string, (span: Span, ...parts: never[]) => unknown>>;

/** A part that carries no meaning. */
export type _ = unknown;

export function commaList<T>(_span: Span, first: T, _commas: _, rest: readonly T[]): T[] {
  return [first, ...rest];
}

export function second<T>(_span: Span, _first: _, value: T): T {
  return value;
}
