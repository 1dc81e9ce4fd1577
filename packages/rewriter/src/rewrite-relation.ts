import { HushqlError, type Notice, type Relation, tooComplex } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { type Allocation, allocate, plansOf } from './allocate.ts';
import { applyPlans } from './apply.ts';
import type { MechanismReport } from './budget.ts';
import { diagnose } from './diagnose.ts';
import { issueGrants, type Release } from './grants.ts';
import type { Plan, Property, Rule, Settings } from './rule.ts';
import { shareBudget } from './shares.ts';
import { verify } from './verify.ts';

/** Where an answer comes from. `unprotected` rows are private data, which only a library caller can ask for. */
export type Provenance = 'private' | 'public' | 'synthetic' | 'mixed' | 'unprotected';

/** What a query spends. */
export interface Privacy {
  readonly epsilon: number;
  readonly delta: number;
  readonly mechanisms: readonly MechanismReport[];
}

export interface Rewriting {
  readonly relation: Relation;
  readonly provenance: Provenance;
  readonly privacy: Privacy;
  readonly notices: readonly Notice[];
  /** The mechanisms in the order in which they depend on each other. */
  readonly releases: readonly Release[];
  readonly allocation: Allocation;
  /** The selected plans, inputs first. */
  readonly plans: readonly Plan[];
}

export interface RewriteInput {
  readonly policy: Policy;
  readonly rules: readonly Rule[];
  readonly settings: Settings;
  /** `published` by default. */
  readonly target?: Property | undefined;
}

/** Each takes dozens of steps, so without a limit a few kilobytes of SQL would take minutes to rewrite. */
const MAX_AGGREGATES = 200;

/** Rewrites a Relation so that it has the target property, or throws an error that says why it cannot. */
export function rewriteRelation(
  root: Relation,
  { policy, rules, settings, target = 'published' }: RewriteInput,
): Rewriting {
  // What is computed from a private result is private too, though the node itself is only published.
  const goal = target === 'private' ? 'published' : target;
  const allocation = allocate(
    root,
    rules,
    policy,
    target === 'private' ? { ...settings, synthetic: 'never' } : settings,
  );
  const chosen = allocation.plan(root, goal);
  if (!chosen) throw new HushqlError(diagnose(root, goal, allocation));
  if (chosen.step.ownership?.ownerless) throw new HushqlError(chosen.step.ownership.ownerless.problem);

  const plans = plansOf(chosen);
  checkSize(plans);
  const { grantFor, releases } = issueGrants(
    shareBudget(
      plans.flatMap((plan) => plan.step.demands ?? []),
      settings,
    ),
  );
  const relation = applyPlans(plans, grantFor);
  if (goal !== 'unit-preserving') verify(relation, releases, policy, settings);

  const notices = new Map(plans.flatMap((plan) => plan.step.notices ?? []).map((notice) => [notice.message, notice]));
  const provenance =
    goal === 'unit-preserving' ? 'unprotected' : provenanceOf(releases.length > 0, allocation.readsTwin(chosen));
  return {
    relation,
    provenance,
    privacy: privacyOf(releases, settings),
    notices: [...notices.values()],
    releases,
    allocation,
    plans,
  };
}

function checkSize(plans: readonly Plan[]): void {
  const released = plans.filter(({ step }) => step.demands?.length);
  const count = released.reduce((sum, { node }) => sum + ((node.kind === 'reduce' && node.aggregates.length) || 1), 0);
  if (count > MAX_AGGREGATES) throw tooComplex(`it has more than ${MAX_AGGREGATES} aggregates over private rows`);
}

function provenanceOf(released: boolean, readsTwin: boolean): Provenance {
  if (readsTwin) return released ? 'mixed' : 'synthetic';
  return released ? 'private' : 'public';
}

function privacyOf(releases: readonly Release[], { epsilon, delta }: Settings): Privacy {
  const mechanisms = releases.flatMap((release) => release.mechanisms);
  const isPure = mechanisms.every(({ kind }) => kind === 'laplace' || kind === 'exponential');
  return { epsilon: mechanisms.length > 0 ? epsilon : 0, delta: isPure ? 0 : delta, mechanisms };
}
