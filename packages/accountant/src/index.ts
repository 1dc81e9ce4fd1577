export type { Balance, Cost, Filter, Limit, Totals } from './filter.ts';
export { balance, bestOrder, exceeded, NOTHING_SPENT, spend } from './filter.ts';
export { fits } from './fits.ts';
export { gaussianDelta, gaussianMu } from './gaussian.ts';
export type { Mechanism } from './mechanism.ts';
export { normalCdf, normalUpperQuantile } from './normal.ts';
export { muForPureEpsilon, pureEpsilonForMu } from './pure.ts';
export { renyi, renyiEpsilon } from './renyi.ts';
export { type ThresholdOptions, threshold } from './threshold.ts';
