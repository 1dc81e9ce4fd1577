import { inputsOf, type Notice, nodesOf, type Relation } from '@hushql/core';
import type { Candidate, Plan, Privacy, Property, Provenance } from '@hushql/rewriter';
import { type Compilation, compile, type PolicySource } from '../compile.ts';
import type { CompileOptions } from '../options.ts';
import { annotatedGraphOf, type Graph, type GraphNode } from './graph.ts';
import { type ExplainedMechanism, explainMechanism } from './noise.ts';

/** The query's graph as parsed, what the rewriter makes of each node, and what a run would spend. */
export interface Explanation extends Graph<ExplainedNode> {
  /** The result's column names. */
  readonly columns: readonly string[];
  readonly provenance: Provenance;
  readonly privacy: Omit<Privacy, 'mechanisms'> & { readonly mechanisms: readonly ExplainedMechanism[] };
  readonly notices: readonly Notice[];
}

export interface ExplainedNode extends GraphNode {
  readonly rule: string;
  readonly property: Property;
  /** Set where the node has no plan of its own: the later node whose rule rewrites both. `rule` and `property` are that node's. */
  readonly partOf?: string;
  readonly candidates: readonly ExplainedCandidate[];
}

/** One rule's offer for a node, and what became of it. */
export interface ExplainedCandidate {
  readonly rule: string;
  readonly needs: readonly Property[];
  readonly gives: Property;
  /** A rule that is only `set` could have been used, but another was preferred. */
  readonly status: 'set' | 'eliminated' | 'selected';
  /** Why it was eliminated. */
  readonly reason?: string;
}

/** Explains a query without running it. One that `rewrite` refuses throws the same error. */
export function explain(sql: string, policy: PolicySource, options: CompileOptions = {}): Explanation {
  return explanationOf(compile(sql, policy, options));
}

/** What `explain` gives, for a query that is compiled already. */
export function explanationOf({ parsed, allocation, plans, provenance, privacy, notices }: Compilation): Explanation {
  const selected = new Set(plans);
  const planOf = responsiblePlans(parsed.relation, plans);
  const graph = annotatedGraphOf(parsed.relation, (node, idOf) => {
    const plan = planOf.get(node) as Plan;
    return {
      rule: plan.rule,
      property: plan.property,
      ...(plan.node !== node && { partOf: idOf(plan.node) }),
      candidates: allocation.candidates(node).map((candidate) => explainCandidate(candidate, selected)),
    };
  });
  const mechanisms = privacy.mechanisms.map(explainMechanism);
  return { ...graph, columns: parsed.names, provenance, privacy: { ...privacy, mechanisms }, notices };
}

/** Each node's own plan. A rule may rebuild its inputs before it asks for them; those then take their reader's. */
function responsiblePlans(root: Relation, plans: readonly Plan[]): Map<Relation, Plan> {
  const found = new Map(plans.map((plan) => [plan.node, plan]));
  for (const node of nodesOf(root).toReversed()) {
    const plan = found.get(node);
    for (const input of inputsOf(node)) if (plan && !found.has(input)) found.set(input, plan);
  }
  return found;
}

function explainCandidate(candidate: Candidate, selected: ReadonlySet<Plan>): ExplainedCandidate {
  const { rule, needs, gives, plan, problem } = candidate;
  if (plan) return { rule, needs, gives, status: selected.has(plan) ? 'selected' : 'set' };
  const reason = problem?.message ?? `its input cannot be ${[...new Set(needs)].join(' and ')}`;
  return { rule, needs, gives, status: 'eliminated', reason };
}
