import type { Provenance } from 'hushql';
import { significant } from './numbers.ts';

interface Spending {
  readonly provenance: Provenance;
  readonly privacy: { readonly epsilon: number; readonly delta: number };
}

/** As in `private, spent ε = 1, δ = 1e-6`. */
export function describeSpending({ provenance, privacy }: Spending, verb: string): string {
  const cost = `ε = ${significant(privacy.epsilon, 15)}, δ = ${significant(privacy.delta, 15)}`;
  return `${provenance}, ${verb} ${privacy.epsilon > 0 ? cost : 'no budget'}`;
}
