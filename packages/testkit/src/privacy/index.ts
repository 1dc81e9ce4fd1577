import type { Rule } from '@hushql/rewriter';
import { type Check, check } from '../conformance/check.ts';
import type { Engine } from '../conformance/engine.ts';
import { findLeaks } from '../sensitivity.ts';
import { shopPolicy } from '../shop.ts';
import { hostileQueries } from './hostile-queries.ts';
import { attacksOnErrors } from './on-errors.ts';
import { attacksOnKeys } from './on-keys.ts';
import { attacksOnNoise } from './on-noise.ts';
import { attacksOnRows } from './on-rows.ts';
import { attacksOnValues } from './on-values.ts';

export { hostileQueries };

export interface PrivacyCheckOptions {
  /** Replaces the built-in list; spread that list to add to it. */
  readonly rules?: readonly Rule[];
  /** How many random queries are held to their sensitivity, and their seed. */
  readonly rounds?: number;
  readonly seed?: number;
}

const ATTACKS = [...attacksOnValues, ...attacksOnKeys, ...attacksOnRows, ...attacksOnNoise, ...attacksOnErrors];

/** Known ways to learn about one person, each of which must fail on the engine. Run them one at a time, in any order. */
export function privacyChecks(engine: Engine, { rules, rounds = 8, seed = 1 }: PrivacyCheckOptions = {}): Check[] {
  const named = ATTACKS.map(({ name, faults }) =>
    check(name, async () => (await faults({ engine, rules })).filter((fault) => fault !== false)),
  );
  const random = check('random queries on random adjacent data', async () => {
    const { leaks, ratios } = await findLeaks(engine.holding(shopPolicy), {
      queries: hostileQueries(),
      rules,
      rounds,
      seed,
    });
    return ratios.some((ratio) => ratio > 0) ? leaks : ['no mechanism moved, so nothing was tested'];
  });
  return rounds > 0 ? [...named, random] : named;
}
