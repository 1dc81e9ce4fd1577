import { findColumn, inputsOf, type Relation, type Table } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { type Property, UNIT } from '@hushql/rewriter';
import { type Compilation, type PolicySource, policyOf } from '../compile.ts';
import { annotatedGraphOf, type Graph, type GraphNode } from './graph.ts';

export interface RewrittenNode extends GraphNode {
  /** `unprotected` is what no rule gives: a stored private table, or the inside of a mechanism. */
  readonly property: Property | 'unprotected';
}

type Standing = RewrittenNode['property'];

/** The rewritten graph with what is known of each node. It is for reading: the rewriter has made its own check. */
export function rewrittenGraphOf({ rewritten, releases }: Compilation, source: PolicySource): Graph<RewrittenNode> {
  const policy = policyOf(source);
  const released = new Set(releases.map(({ output }) => output));
  const known = new Map<Relation, Standing>();

  function standingOf(node: Relation): Standing {
    if (released.has(node)) return 'private';
    const inputs = node.kind === 'table' ? [standingOfTable(node, policy)] : inputsOf(node).map((n) => known.get(n));
    if (node.kind === 'noise' || inputs.includes('unprotected') || inputs.includes('unit-preserving')) {
      return findColumn(node, UNIT) ? 'unit-preserving' : 'unprotected';
    }
    if (inputs.includes('private') || inputs.includes('published')) return 'published';
    return inputs.includes('synthetic') ? 'synthetic' : 'public';
  }

  return annotatedGraphOf(rewritten.relation, (node) => {
    const property = standingOf(node);
    known.set(node, property);
    return { property };
  });
}

function standingOfTable({ name, path }: Table, policy: Policy): Standing {
  const table = policy.tables.find((each) => each.name === name);
  if (table && !table.unit) return 'public';
  return JSON.stringify(table?.synthetic?.table) === JSON.stringify(path) ? 'synthetic' : 'unprotected';
}
