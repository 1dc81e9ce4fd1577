export { arbitraryCall, arbitraryExpr, arbitraryRows, arbitraryValue, EDGE_VALUES } from './arbitraries.ts';
export { type Comparison, compareWithPlain, unpaired } from './compare.ts';
export { type Answer, type Data, type Sandbox, sandbox } from './sandbox.ts';
export { type Evaluator, leaksAmong, type Movement, measureSensitivity } from './sensitivity.ts';
export { seededRandom, shopData, shopPolicy } from './shop.ts';
export { shopQueries } from './shop-queries.ts';
