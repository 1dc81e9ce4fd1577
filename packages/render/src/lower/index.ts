import type { Call, MapNode, Relation } from '@hushql/core';
import type { FullDialect } from '../dialect.ts';
import type { Shape } from '../emit/shape.ts';
import { expandAggregates } from './aggregates.ts';
import { canonicalize } from './canonical.ts';
import { emulate } from './emulate.ts';
import { expandFunctions } from './functions.ts';
import { keep, namer, project } from './graph.ts';
import { hoist } from './hoist.ts';
import { flattenJoins } from './joins/flatten.ts';
import { deferNullKeys } from './joins/null-keys.ts';
import { mergeMaps } from './merge.ts';
import { prune } from './prune.ts';
import { breakTies } from './ties.ts';

/** What the passes know of the engine. */
export interface Target {
  readonly dialect: FullDialect;
  /** `undefined` if the dialect cannot write the call. */
  shape(call: Call): Shape | undefined;
}

/**
 * Turns a graph into one whose every node is a plain SELECT, under a Map that sorts the result. Past `prune`,
 * a node's `columns` are only those that are read: a Join, say, no longer lists all of its inputs' columns.
 */
export function lower(root: Relation, target: Target): MapNode {
  const fresh = namer(root);
  const passes: ((graph: Relation) => Relation)[] = [
    prune,
    breakTies,
    (graph) => expandAggregates(graph, fresh),
    (graph) => flattenJoins(graph, fresh),
    (graph) => (target.dialect.lacks.includes('null-estimates') ? deferNullKeys(graph, fresh) : graph),
    (graph) => emulate(graph, target.dialect.lacks, fresh),
    canonicalize,
    prune,
    mergeMaps,
    (graph) => expandFunctions(graph, target),
    (graph) => hoist(graph, target, fresh),
    prune,
  ];
  const top = root.kind === 'map' ? root : project(root, keep(root.columns));
  return passes.reduce<Relation>((graph, pass) => pass(graph), top) as MapNode;
}
