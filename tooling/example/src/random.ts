import { createHash } from 'node:crypto';

export interface Random {
  /** From 0 to below 1. */
  uniform(): number;
  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** 1, 2, 3, … with this mean. */
  geometric(mean: number): number;
  pick<T>(choices: readonly T[]): T;
}

/** A stream of numbers that its name alone decides. Streams of different names are independent. */
export function randomStream(name: string): Random {
  let count = 0;
  const uniform = () => createHash('sha256').update(`${name}:${count++}`).digest().readUIntBE(0, 6) / 2 ** 48;
  const integer = (low: number, high: number) => low + Math.floor(uniform() * (high - low + 1));
  return {
    uniform,
    integer,
    geometric: (mean) => 1 + Math.floor(Math.log(1 - uniform()) / Math.log(1 - 1 / mean)),
    pick: <T>(choices: readonly T[]) => choices[integer(0, choices.length - 1)] as T,
  };
}
