import { HushqlError, nodesOf, type Relation, type Value } from '@hushql/core';
import { baseline, type Movement } from '@hushql/inspect/audit';
import type { Policy } from '@hushql/policy';
import fc from 'fast-check';
import { type Compilation, type CompileOptions, compile } from 'hushql';
import { neighbourhood } from './privacy/neighbours.ts';
import type { Data } from './sandbox.ts';
import { seededRandom } from './shop.ts';

/** An engine that can hold one data set of a policy at a time. A `Sandbox` is one. */
export interface Evaluator {
  readonly policy: Policy;
  load(data: Data): Promise<void>;
  evaluate(relation: Relation): Promise<Value[][]>;
}

/**
 * Evaluates each mechanism's input before noise on both data sets, with all earlier releases held
 * at what they gave on the first, and measures the difference in the norm that the mechanism claims.
 */
export async function measureSensitivity(
  { releases }: Compilation,
  engine: Evaluator,
  data: Data,
  adjacent: Data,
): Promise<Movement[]> {
  const evaluate = (relation: Relation) => engine.evaluate(relation);
  await engine.load(data);
  const measure = await baseline(releases, engine.policy, evaluate);
  await engine.load(adjacent);
  return measure(evaluate);
}

export interface LeakSearch extends CompileOptions {
  /** A list is gone through in turn, and again until the rounds are over. */
  readonly queries: readonly string[] | fc.Arbitrary<string>;
  /** How many queries are tried, each with its own privacy options unless those are given. 20 by default. */
  readonly rounds?: number;
  readonly seed?: number;
}

export interface Findings {
  /** Each says which mechanism broke its claim and how, with the query, the options and the rows that were changed. */
  readonly leaks: readonly string[];
  /** The queries that were refused, and so not tested. */
  readonly refused: readonly string[];
  /** Every movement as a multiple of the sensitivity charged. If none comes near 1, the search has shown little. */
  readonly ratios: readonly number[];
}

/** Small budgets leave bounds at their fallbacks and hide all groups. Large ones fit the bounds to the data. */
const EPSILONS = [1, 30, 1000, 1e6];
const CLIPS = [undefined, undefined, undefined, undefined, 0.3, 1, 2.5];
const QUERIES_PER_DATA_SET = 4;

/**
 * Holds every mechanism of some queries to its claim, on random adjacent data sets of the engine's policy. The person
 * who is added or removed has the id 7, breaks every declared bound, and has the values that engines get wrong.
 */
export async function findLeaks(engine: Evaluator, search: LeakSearch): Promise<Findings> {
  const { queries, rounds = 20, seed = 1, ...given } = search;
  const random = seededRandom(seed);
  const oneOf = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  const list =
    queries instanceof fc.Arbitrary
      ? fc.sample(queries, { seed, numRuns: rounds })
      : Array.from({ length: rounds }, (_, round) => queries[round % queries.length] ?? '');
  const found = { leaks: [] as string[], refused: [] as string[], ratios: [] as number[] };
  const evaluate = (sql: string) => (relation: Relation) =>
    engine.evaluate(relation).catch((cause: unknown) => {
      if (isRefusal(cause)) throw cause;
      const reason = (cause instanceof HushqlError && cause.cause) || cause;
      throw new Error(`${sql}\nfailed with seed ${seed}: ${reason}`, { cause });
    });

  for (let first = 0; first < list.length; first += QUERIES_PER_DATA_SET) {
    const { data, neighbours } = neighbourhood(engine.policy, random);
    await engine.load(data);
    const trials = [];
    for (const sql of list.slice(first, first + QUERIES_PER_DATA_SET)) {
      const drawn = { epsilon: oneOf(EPSILONS), noise: oneOf(['laplace', 'gaussian'] as const), clip: oneOf(CLIPS) };
      const options = { synthetic: 'never' as const, ...drawn, ...given };
      try {
        const { rewritten, releases } = compile(sql, engine.policy, options);
        const reads = nodesOf(rewritten.relation).flatMap((node) => (node.kind === 'table' ? node.name : []));
        const measure = await baseline(releases, engine.policy, evaluate(sql));
        trials.push({ sql, options: JSON.stringify(options, Object.keys(drawn)), reads, measure });
      } catch (error) {
        if (!isRefusal(error)) throw error;
        found.refused.push(sql);
      }
    }
    for (const { data: adjacent, tables, change } of neighbours) {
      const affected = trials.filter(({ reads }) => reads.some((table) => tables.includes(table)));
      if (affected.length > 0) await engine.load(adjacent);
      for (const { sql, options, measure } of affected) {
        for (const { purpose, ratio, leak } of await measure(evaluate(sql))) {
          found.ratios.push(ratio);
          if (leak) found.leaks.push(`${purpose}: ${leak}\n  in ${sql}\n  with ${options}, seed ${seed}, ${change}`);
        }
      }
    }
  }
  return found;
}

/** By the rules or by the dialect, and so before any data is read. */
function isRefusal(error: unknown): boolean {
  return error instanceof HushqlError && error.fault === 'input';
}
