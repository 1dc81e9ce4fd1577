import { inputsOf, nodesOf, type Problem, type Relation } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { onlyShown, sharedIn } from './readers.ts';
import type { Need, Offer, Plan, Property, Rule, RuleContext, Settings } from './rule.ts';

/** An offer as set, and whether it survived elimination: then it has a plan. */
export interface Candidate {
  readonly rule: string;
  readonly needs: readonly Property[];
  readonly gives: Property;
  readonly plan?: Plan;
  readonly problem?: Problem;
}

export interface Allocation {
  /** Every offer for a node, in the order of the rules. */
  candidates(node: Relation): readonly Candidate[];
  /** The cheapest plan that gives the node the property. */
  plan(node: Relation, property: Property): Plan | undefined;
  /** Whether the plan reads a synthetic twin anywhere. */
  readsTwin(plan: Plan): boolean;
}

interface Cost {
  readonly twins: number;
  readonly releases: number;
}

/** The properties that meet a need, the preferred first. */
const MEETS: Readonly<Record<Property, readonly Property[]>> = {
  'unit-preserving': ['unit-preserving'],
  public: ['public'],
  synthetic: ['public', 'synthetic'],
  private: ['private'],
  published: ['public', 'private', 'synthetic', 'published'],
};

/**
 * Sets, eliminates and selects rules. Working up from the tables and keeping only the best plan for each node and
 * property takes linear time, and gives all readers of a shared node the same plan, so that it is released once.
 */
export function allocate(root: Relation, rules: readonly Rule[], policy: Policy, settings: Settings): Allocation {
  const known = new Map<Relation, readonly Candidate[]>();
  const costs = new Map<Plan, Cost>();
  const costOf = (plan: Plan): Cost => costs.get(plan) ?? { twins: 0, releases: 0 };
  const shown = onlyShown(root);
  const shared = sharedIn(root);
  const context: RuleContext = {
    policy,
    settings,
    plan,
    isOnlyShown: (node) => shown.has(node),
    isShared: (node) => shared.has(node),
  };

  function candidates(node: Relation): readonly Candidate[] {
    if (!known.has(node)) {
      for (const next of nodesOf(node, (each) => (known.has(each) ? [] : inputsOf(each)))) {
        if (known.has(next)) continue;
        known.set(
          next,
          rules.flatMap((rule) => rule.offers(next, context).map((offer) => weigh(next, rule, offer))),
        );
      }
    }
    return known.get(node) ?? [];
  }

  function plan(node: Relation, property: Property): Plan | undefined {
    let best: Plan | undefined;
    for (const acceptable of MEETS[property]) {
      for (const { plan: next } of candidates(node)) {
        if (next?.property === acceptable && (!best || cheaper(costOf(next), costOf(best)))) best = next;
      }
    }
    return best;
  }

  function cheaper(a: Cost, b: Cost): boolean {
    const [first, second] =
      settings.synthetic === 'prefer' ? (['releases', 'twins'] as const) : (['twins', 'releases'] as const);
    return a[first] === b[first] ? a[second] < b[second] : a[first] < b[first];
  }

  function weigh(node: Relation, rule: Rule, offer: Offer): Candidate {
    const set = { rule: rule.name, needs: offer.needs.map((need: Need) => need.property), gives: offer.gives };
    const met: Plan[] = [];
    for (const need of offer.needs) {
      const input = plan(need.relation, need.property);
      if (!input) return set;
      const ownerless = input.step.ownership?.ownerless;
      if (ownerless && !need.acceptsOwnerless) return { ...set, problem: ownerless.problem };
      met.push(input);
    }
    const step = offer.prepare(met);
    if ('code' in step) return { ...set, problem: { ...step, span: step.span ?? node.span } };
    const inputs = [...met, ...(step.uses ?? [])];
    const made: Plan = { node, property: offer.gives, rule: rule.name, step, inputs };
    const own = {
      twins: node.kind === 'table' && offer.gives === 'synthetic' ? 1 : 0,
      releases: step.demands?.length ? 1 : 0,
    };
    costs.set(
      made,
      inputs.map(costOf).reduce((a, b) => ({ twins: a.twins + b.twins, releases: a.releases + b.releases }), own),
    );
    return { ...set, plan: made };
  }

  return { candidates, plan, readsTwin: (chosen) => costOf(chosen).twins > 0 };
}

/** Every plan under `root` once, inputs first. */
export function plansOf(root: Plan): Plan[] {
  const order = new Set<Plan>();
  const stack = [root];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const waiting = top.inputs.find((input) => !order.has(input));
    if (waiting) stack.push(waiting);
    else order.add(stack.pop() ?? top);
  }
  return [...order];
}
