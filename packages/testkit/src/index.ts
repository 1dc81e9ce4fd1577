export { type Comparison, compareWithPlain, unpaired } from './compare.ts';
export * from './conformance/index.ts';
export { hostileQueries, type PrivacyCheckOptions, privacyChecks } from './privacy/index.ts';
export { type Answer, type Data, type Sandbox, sandbox } from './sandbox.ts';
export { type Evaluator, type Findings, findLeaks, type LeakSearch } from './sensitivity.ts';
export { seededRandom, shopData, shopPolicy } from './shop.ts';
export { shopQueries } from './shop-queries.ts';
