export type { Allocation, Candidate } from './allocate.ts';
export type { Claim, Demand, Family, Grant, MechanismReport } from './budget.ts';
export type { Release } from './grants.ts';
export { type Ownerless, type Ownership, ownershipOf, UNIT, type UnitKey } from './ownership.ts';
export {
  type Privacy,
  type Provenance,
  type RewriteInput,
  type Rewriting,
  rewriteRelation,
} from './rewrite-relation.ts';
export type { Need, Offer, Plan, Property, Rule, RuleContext, Settings, Step } from './rule.ts';
