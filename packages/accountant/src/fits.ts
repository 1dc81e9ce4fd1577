import { checkDelta, checkNonNegative } from './check.ts';
import { gaussianMu, MU_MARGIN } from './gaussian.ts';
import { type Mechanism, tally } from './mechanism.ts';
import { muForPureEpsilon } from './pure.ts';

/** Shares of a budget need not add up to it exactly: 0.1 + 0.2 > 0.3. */
const ROUNDING = 1 + 1e-12;

/** Whether the steps of one query are (ε, δ)-differentially private together. */
export function fits(
  mechanisms: readonly Mechanism[],
  budget: { readonly epsilon: number; readonly delta: number },
): boolean {
  checkNonNegative('epsilon', budget.epsilon);
  checkDelta(budget.delta);
  const { mu, pure, epsilon, delta } = tally(mechanisms);
  if (mu === 0) return epsilon <= budget.epsilon * ROUNDING && delta <= budget.delta * ROUNDING;
  if (delta >= budget.delta) return false;
  const total = pure.reduce((sum, step) => Math.hypot(sum, muForPureEpsilon(step.epsilon)), mu);
  return total <= gaussianMu(budget.epsilon, budget.delta - delta) * (1 + MU_MARGIN);
}
