export { builtinMeasures, builtinRules } from './builtin.ts';
export { marginOf } from './margins.ts';
export type { GroupData, Grouping, Measure, Measurement } from './measures/measure.ts';
export { type Choice, chooseBest } from './mechanisms/choose-best.ts';
export { joinOnKeys } from './mechanisms/keyed.ts';
export { type NoisySums, noisySums, type Part } from './mechanisms/noisy-sums.ts';
export { releaseAggregates } from './release-aggregates/rule.ts';
export { catalogOf } from './tables/catalog.ts';
