import { bug, type Column, type Problem, type Relation } from '@hushql/core';
import type { Plan } from './rule.ts';

/** The hidden column of a unit-preserving Relation that says whose each row is. */
export const UNIT = '$unit';

/**
 * What is known of how a unit-preserving Relation's rows belong to units. Only `eachRow` bears on privacy.
 * The rest comes from the policy's word, and is used for meaning and accuracy alone.
 */
export interface Ownership {
  /** The private tables that the rows come from. */
  readonly tables: readonly string[];
  /** The most rows that a unit should have; `Infinity` where unknown. */
  readonly rowsPerUnit: number;
  /** The columns whose value says whose row it is. */
  readonly keys: ReadonlyMap<string, UnitKey>;
  /** The columns that have one value for each unit. */
  readonly constant: ReadonlySet<string>;
  /**
   * Set where units are single rows of a table. Their ids are then arbitrary, and may differ between two readers:
   * group by them, but never join on them or let them affect a value. `single` is certain: a unit has one row at most.
   */
  readonly eachRow?: { readonly single: boolean } | undefined;
  /** Rows of the analyst's Relation that belong to nobody, and that the rewritten one therefore lacks. */
  readonly ownerless?: Ownerless | undefined;
}

/** A column whose value tells which unit a row belongs to. */
export interface UnitKey {
  /** Equal values of one family mean the same unit. */
  readonly family: string;
  /** An outer join has put in NULLs, which many units share. */
  readonly padded: boolean;
}

/** Rows of a unit-preserving Relation that belong to no unit. A rule that cannot deal with them gives `problem`. */
export type Ownerless = { readonly problem: Problem } & (
  | /** Public rows that no private row matched. Which they are is secret; only their ranges are known. */
  { readonly kind: 'unmatched'; readonly columns: readonly Column[] }
  /** Published rows that were added to private ones. */
  | { readonly kind: 'added'; readonly relation: Relation }
);

/** Who owns the rows of a unit-preserving plan. Any other plan is a bug in the caller. */
export function ownershipOf(plan: Plan | undefined): Ownership {
  if (!plan?.step.ownership) throw bug(`rule \`${plan?.rule}\` does not say who owns its rows`);
  return plan.step.ownership;
}
