import type { Notice, Problem, Relation } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import type { Demand, Grant } from './budget.ts';
import type { Ownership } from './ownership.ts';

/**
 * What is known of a rewritten Relation.
 * - `unit-preserving`: each row belongs to one unit, named in the `UNIT` column, and depends on no other unit's rows.
 * - `private`: the output of differentially private mechanisms.
 * - `synthetic`: computed from synthetic twins and public tables.
 * - `public`: computed from public tables alone.
 * - `published`: computed from any of the last three.
 */
export type Property = 'unit-preserving' | 'private' | 'synthetic' | 'public' | 'published';

/** One way to rewrite some kind of node. */
export interface Rule {
  /** Verb, then object: `track-unit`. */
  readonly name: string;
  /** Queries over the testkit's shop tables on which it fires. The conformance suite runs them on every engine. */
  readonly examples?: readonly string[];
  /** What the rule could make of the node. Most rules have nothing to offer for most nodes. */
  offers(node: Relation, context: RuleContext): readonly Offer[];
}

/** "If these Relations can have these properties, the node can have that one." */
export interface Offer {
  readonly needs: readonly Need[];
  readonly gives: Property;
  /** Called once all needs can be met, with a plan for each. A problem tells the analyst why the rule does not fit. */
  prepare(inputs: readonly Plan[]): Step | Problem;
}

/** Usually one of the node's inputs, but a rule may ask for a Relation that it has built from them. */
export interface Need {
  readonly relation: Relation;
  readonly property: Property;
  /** The rule deals with `Ownership.ownerless`. Otherwise such an input does not meet the need. */
  readonly acceptsOwnerless?: boolean;
}

/** What a rule will do to a node, settled before the budget is shared out. */
export interface Step {
  /** Required of a unit-preserving step. */
  readonly ownership?: Ownership;
  /** One for each mechanism that the step runs. */
  readonly demands?: readonly Demand[];
  readonly notices?: readonly Notice[];
  /** Further plans, from `RuleContext.plan`, that `apply` gets after those for the needs. */
  readonly uses?: readonly Plan[];
  /** Builds the node from its rewritten inputs. It has the node's columns, and any others start with `$`. */
  apply(inputs: readonly Relation[], grantFor: (demand: Demand) => Grant): Relation;
}

/** The best way found to give a node a property. */
export interface Plan {
  readonly node: Relation;
  readonly property: Property;
  readonly rule: string;
  readonly step: Step;
  readonly inputs: readonly Plan[];
}

export interface Settings {
  readonly epsilon: number;
  readonly delta: number;
  readonly noise: 'auto' | 'gaussian' | 'laplace';
  readonly synthetic: 'fallback' | 'never' | 'prefer';
  /** Rows per unit to clip at, in place of declared and found bounds. */
  readonly clip: number | undefined;
  readonly margins: boolean;
}

/** What a rule may know. None of it comes from the data. */
export interface RuleContext {
  readonly policy: Policy;
  readonly settings: Settings;
  plan(relation: Relation, property: Property): Plan | undefined;
  /** The node's rows are only filtered, extended and shown: nothing counts, ranks, matches or cuts them. */
  isOnlyShown(node: Relation): boolean;
  /** The query reads the node in more than one place. */
  isShared(node: Relation): boolean;
}
