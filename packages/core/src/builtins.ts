import * as aggregates from './aggregates/all.ts';
import type { AggregateDef, FunctionDef } from './catalogue.ts';
import * as fn from './functions/all.ts';

export const builtinFunctions: readonly FunctionDef[] = Object.values(fn);
export const builtinAggregates: readonly AggregateDef[] = Object.values(aggregates);
