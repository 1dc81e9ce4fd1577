export { type GraphColumn, showRange } from './columns.ts';
export { toDot } from './dot.ts';
export { type ExplainedCandidate, type ExplainedNode, type Explanation, explain, explanationOf } from './explain.ts';
export { type Graph, type GraphNode, graphOf } from './graph.ts';
export type { ExplainedMechanism } from './noise.ts';
export { type RewrittenNode, rewrittenGraphOf } from './rewritten.ts';
