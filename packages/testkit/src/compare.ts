import type { Value } from '@hushql/core';
import { compile, type RewriteOptions } from 'hushql';
import type { Answer, Sandbox } from './sandbox.ts';

export interface Comparison {
  readonly answer: Answer;
  /** The rules that were applied. */
  readonly rules: readonly string[];
  /** Rows of the plain answer that the private one lacks. */
  readonly missing: readonly Value[][];
  /** Rows of the private answer that the plain one lacks, such as empty public groups. */
  readonly extra: readonly Value[][];
}

/** Holds the private answer at ε = 10⁶ against DuckDB's plain one. Numbers agree within `tolerance`, relative to 1 or more. */
export async function compareWithPlain(
  box: Sandbox,
  sql: string,
  options: RewriteOptions & { readonly tolerance?: number } = {},
): Promise<Comparison> {
  const settings: RewriteOptions = { epsilon: 1e6, synthetic: 'never', ...options };
  const answer = await box.query(sql, settings);
  const plain = await box.plain(
    sql,
    answer.script.columns.map(({ type }) => type),
  );
  const rules = [...new Set(compile(sql, box.policy, settings).plans.map(({ rule }) => rule))];
  return { answer, rules, ...unpaired(plain, answer.rows, options.tolerance ?? 1e-3) };
}

/** The rows of each list that pair with none of the other. Numbers below `floor` are compared as if that large. */
export function unpaired(
  expected: readonly Value[][],
  actual: readonly Value[][],
  tolerance: number,
  floor = 1,
): Pick<Comparison, 'missing' | 'extra'> {
  const agree = (a: Value, b: Value | undefined) =>
    typeof a === 'number' && typeof b === 'number'
      ? Math.abs(a - b) <= tolerance * Math.max(floor, Math.abs(a))
      : a === b;
  const extra = [...actual];
  const missing = expected.filter((row) => {
    const at = extra.findIndex((other) => row.every((value, i) => agree(value, other[i])));
    if (at >= 0) extra.splice(at, 1);
    return at < 0;
  });
  return { missing, extra };
}
