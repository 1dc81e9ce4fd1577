import type { Rule } from '@hushql/rewriter';
import { appendPublished } from './append-published/rule.ts';
import { attachUnit } from './attach-unit/rule.ts';
import { borrowPublicKeys } from './borrow-public-keys/rule.ts';
import { combineReleasedKeys } from './combine-released-keys/rule.ts';
import { combineWithinUnit } from './combine-within-unit/rule.ts';
import { groupWithinUnit } from './group-within-unit/rule.ts';
import { joinPublished } from './join-published/rule.ts';
import { joinWithinUnit } from './join-within-unit/rule.ts';
import { matchReleasedKeys } from './match-released-keys/rule.ts';
import { distinctMoments } from './measures/distinct.ts';
import type { Measure } from './measures/measure.ts';
import { moments } from './measures/moments/measure.ts';
import { quantiles } from './measures/quantiles/measure.ts';
import { passPublished } from './pass-published/rule.ts';
import { readPublicTable } from './read-public-table/rule.ts';
import { readTwin } from './read-twin/rule.ts';
import { releaseAggregates } from './release-aggregates/rule.ts';
import { trackUnit } from './track-unit/rule.ts';
import { windowWithinUnit } from './window-within-unit/rule.ts';

/** Spread these into `releaseAggregates` to add an aggregate of your own. */
export const builtinMeasures: readonly Measure[] = [moments, distinctMoments, quantiles];

/** Of two plans that cost the same, the earlier rule's wins. */
export const builtinRules: readonly Rule[] = [
  readPublicTable,
  attachUnit,
  readTwin,
  borrowPublicKeys,
  passPublished,
  trackUnit,
  groupWithinUnit,
  windowWithinUnit,
  joinWithinUnit,
  joinPublished,
  matchReleasedKeys,
  combineWithinUnit,
  combineReleasedKeys,
  appendPublished,
  releaseAggregates(builtinMeasures),
];
