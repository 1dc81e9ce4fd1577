import { type AggregateDef, builtinAggregates, builtinFunctions, type FunctionDef } from '@hushql/core';
import { builtinRules } from 'hushql';
import { aggregateChecks } from './aggregates.ts';
import type { Check, Suite } from './check.ts';
import type { Engine } from './engine.ts';
import { failureChecks } from './failures.ts';
import { functionChecks } from './functions.ts';
import { meaningChecks } from './meaning.ts';
import { noiseChecks } from './noise.ts';
import { queryChecks } from './queries.ts';
import { refusalCheck } from './refusals.ts';
import { relationChecks } from './relations.ts';
import { textChecks } from './text.ts';

export type { Check } from './check.ts';
export { type Engine, type EngineOptions, type Holder, openEngine } from './engine.ts';
export { openPglite } from './pglite.ts';
export type { TestTable } from './store.ts';

export interface ConformanceOptions {
  /** Exactly what the dialect refuses, such as `md5` or `cast from float to text`. */
  readonly refuses?: readonly string[];
  /** Each of these replaces the built-in list; spread that list to add to it. A rule's `examples` are run as queries. */
  readonly functions?: readonly FunctionDef[];
  readonly aggregates?: readonly AggregateDef[];
  readonly rules?: Suite['rules'];
  /** More queries over `shopPolicy`, whose answers at ε = 10⁶ are those of PostgreSQL. */
  readonly queries?: readonly string[];
  /** The seed of the random expressions, and how many statements of them run. */
  readonly seed?: number;
  readonly rounds?: number;
}

/** The checks that a dialect has to pass, for any test runner. Run them one at a time, in any order. */
export function conformanceChecks(engine: Engine, options: ConformanceOptions = {}): Check[] {
  const { functions = builtinFunctions, aggregates = builtinAggregates, rules = builtinRules } = options;
  const { refuses = [], queries = [], seed = 1, rounds = 4 } = options;
  const suite: Suite = { engine, functions, aggregates, rules, queries, refuses, seed, rounds };
  return [
    refusalCheck(suite),
    ...functionChecks(suite),
    ...aggregateChecks(suite),
    ...meaningChecks(suite),
    ...relationChecks(suite),
    ...queryChecks(suite),
    ...noiseChecks(suite),
    ...textChecks(suite),
    ...failureChecks(suite),
  ];
}
