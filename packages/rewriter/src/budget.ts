import type { Mechanism } from '@hushql/accountant';
import type { Relation } from '@hushql/core';

export type Family = 'gaussian' | 'laplace';

/** A mechanism's claim on the query's budget. */
export interface Demand {
  /** `noise` adds noise to sums, `threshold` also hides small groups, and `selection` is any pure ε-DP step. */
  readonly kind: 'noise' | 'threshold' | 'selection';
  /** What the mechanism is for, in words for the analyst. */
  readonly purpose: string;
  /** Its share is its weight over all weights. One sum weighs 1. */
  readonly weight: number;
  /** How many sums share it evenly. Laplace noise grows with their number, and Gaussian noise with its root. 1 by default. */
  readonly parts?: number;
  /** The expected ratio of a unit's ℓ1 norm to its ℓ2 norm, which favours Gaussian noise. 1 by default. */
  readonly spread?: number;
}

/** The share of the budget that a demand got, good for one release. */
export interface Grant {
  /** Sensitivity is measured in ℓ2 for Gaussian noise and in ℓ1 for Laplace noise. */
  readonly family: Family;
  /** σ or b, for a sensitivity of 1. */
  readonly scale: number;
  /** What a `selection` may spend. */
  readonly epsilon: number;
  /** The chance with which a `threshold` may show a group that one unit has alone. */
  readonly delta: number;
  /** Adds columns of uniform numbers in (0, 1). `keys` must tell the rows apart. */
  draw(input: Relation, keys: readonly string[], names: readonly string[]): Relation;
  /**
   * Declares `output` to be the mechanism's result, and so safe to show. Use the Relation that it returns. Several
   * claims share the grant: their sensitivities add up (in ℓ2, their squares do), and the noise must cover the whole.
   */
  release(output: Relation, ...claims: readonly [Claim, ...Claim[]]): Relation;
}

/** What makes a release private, stated so that a test can hold it against data. */
export interface Claim {
  /** What this part of the release is for, where the demand's purpose is too general. */
  readonly purpose?: string | undefined;
  /** The mechanism's input before noise. */
  readonly input: Relation;
  readonly keys: readonly string[];
  readonly values: readonly string[];
  /**
   * How far one unit can move `values`, given all earlier releases. `max` is for scores: the largest move
   * among the rows of a group, added up over groups. All keys but the last name the group.
   */
  readonly sensitivity: number;
  readonly norm: 'l1' | 'l2' | 'max';
  /** The clip in the analyst's units, where it is known before the query runs. */
  readonly clip?: number | undefined;
  /** For a threshold, its level and the most groups that one unit can bring up. */
  readonly threshold?: { readonly level: number; readonly maxGroups: number } | undefined;
  /** What would lower the noise. */
  readonly advice?: string | undefined;
}

/** A mechanism as reported: its cost, which is all that an accountant reads, and what it is for. */
export type MechanismReport = Mechanism & {
  readonly purpose: string;
  /** The part of the query's budget: of ε for Laplace noise, of μ² for Gaussian noise. */
  readonly share?: number;
  /** The bound on one unit's contribution, or null where the query finds it. */
  readonly clip?: number | null;
  /** σ or b, or null where the query finds the clip. */
  readonly scale?: number | null;
  /** The noise's standard deviation for each 1 of the clip. */
  readonly deviationPerClip?: number;
  readonly threshold?: number;
  readonly maxGroups?: number;
  readonly advice?: string;
};
