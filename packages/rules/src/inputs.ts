import { bug } from '@hushql/core';

/** The input at a position that the rule's own needs guarantee. */
export function nth<T>(inputs: readonly T[], index: number): T {
  const input = inputs[index];
  if (input === undefined) throw bug(`a rule has no input ${index}`);
  return input;
}
