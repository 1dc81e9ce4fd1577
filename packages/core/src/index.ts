export * as aggregates from './aggregates/all.ts';
export * as agg from './build/agg.ts';
export type { Operand } from './build/resolve.ts';
export * as x from './build/x.ts';
export { builtinAggregates, builtinFunctions } from './builtins.ts';
export type { AggregateDef, CallShape, FunctionDef, Group, Signature } from './catalogue.ts';
export type { DiscreteDomain, Domain, OrderedDomain } from './domain.ts';
export {
  anyValue,
  boundsOf,
  discrete,
  domainOfValues,
  enumerate,
  gapOf,
  isWhole,
  ordered,
  withNull,
} from './domain.ts';
export * from './errors.ts';
export * from './expr.ts';
export * as fn from './functions/all.ts';
export { nearest } from './nearest.ts';
export { domainOf, narrow, type Scope, scopeOf } from './ranges/index.ts';
export * as rel from './relation/build.ts';
export * from './relation/graph.ts';
export type * from './relation/nodes.ts';
export { deriveColumns } from './relation/schema.ts';
export { showAggregate, showDomain, showExpr } from './show.ts';
export * from './types.ts';
export { parseValue } from './values.ts';
