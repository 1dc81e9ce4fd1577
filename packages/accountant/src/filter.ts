import { check, checkDelta, checkNonNegative } from './check.ts';
import { fits } from './fits.ts';
import { type Mechanism, tally } from './mechanism.ts';
import { renyi } from './renyi.ts';

// A privacy filter keeps a whole dialogue (ε, δ)-private although each query is picked after seeing the last answer.
// Plain addition and a Rényi bound of fixed order are each such a filter. Admitting what either admits costs the sum of
// their δs, and thresholds cost theirs on top, so each of the three gets a third. docs/budgets.md has the argument.

export interface Limit {
  readonly epsilon: number;
  readonly delta: number;
}

/** A budget that stays valid when each query is chosen after the last one's answer. */
export interface Filter extends Limit {
  /** Must be fixed before the first answer is seen. `null` is plain addition alone, which then has all of δ. */
  readonly order: number | null;
}

/** One query: the (ε, δ) that it was calibrated to, and its steps. */
export interface Cost extends Limit {
  readonly mechanisms: readonly Mechanism[];
}

/** The sums that a filter reads. They only grow. */
export interface Totals {
  readonly epsilon: number;
  /** The δ of Gaussian noise, which only plain addition pays. */
  readonly noiseDelta: number;
  readonly thresholdDelta: number;
  /** The Rényi divergence at the filter's order. */
  readonly divergence: number;
}

export interface Balance {
  /** The tighter of the two bounds on what has been spent. */
  readonly spent: Limit & { readonly by: 'addition' | 'renyi' };
  /** A query with Laplace noise fits if it asks for no more than this. With an order, δ is what thresholds have left. */
  readonly remaining: Limit;
}

/** The totals of a new budget. */
export const NOTHING_SPENT: Totals = { epsilon: 0, noiseDelta: 0, thresholdDelta: 0, divergence: 0 };

/** Thirty times 0.1 is a little more than 3. */
const ROUNDING = 1 + 1e-12;
/** Sets the order of a budget with δ = 0, which uses it only if δ is raised later. */
const NOMINAL_DELTA = 1e-6;

/** The Rényi order at which a budget admits the most Gaussian noise. */
export function bestOrder({ epsilon, delta }: Limit): number {
  checkNonNegative('epsilon', epsilon);
  checkDelta(delta);
  const room = (order: number) => (epsilon - slack(order, (delta || NOMINAL_DELTA) / 3)) / order;
  const orders = Array.from({ length: 600 }, (_, i) => 1 + Number((10 ** (i / 50 - 4)).toPrecision(3)));
  return orders.reduce((best, order) => (room(order) > room(best) ? order : best));
}

/** The totals after one more query. */
export function spend(totals: Totals, cost: Cost, order: number | null): Totals {
  check(fits(cost.mechanisms, cost), 'the mechanisms', `beyond (${cost.epsilon}, ${cost.delta})`, 'within their cost');
  const steps = tally(cost.mechanisms);
  return {
    epsilon: addUp(totals.epsilon, cost.epsilon),
    noiseDelta: addUp(totals.noiseDelta, steps.mu > 0 ? cost.delta - steps.delta : 0),
    thresholdDelta: addUp(totals.thresholdDelta, steps.delta),
    divergence: addUp(totals.divergence, order === null ? 0 : renyi(cost.mechanisms, order)),
  };
}

/** Which limit the totals break, if any. A query may run only if the totals that include it break none. */
export function exceeded(filter: Filter, totals: Totals): 'epsilon' | 'delta' | undefined {
  const { addition, divergence } = bounds(filter, totals);
  if (!within(...summedDelta(filter, totals))) return 'delta';
  if (within(Math.min(addition, divergence), filter.epsilon)) return undefined;
  return within(totals.epsilon, filter.epsilon) ? 'delta' : 'epsilon';
}

/** What has been spent of a budget, and what is left. */
export function balance(filter: Filter, totals: Totals): Balance {
  const { addition, divergence } = bounds(filter, totals);
  const [summed, allowed] = summedDelta(filter, totals);
  const spent: Balance['spent'] =
    divergence < addition
      ? { epsilon: divergence, delta: filter.delta / 3 + totals.thresholdDelta, by: 'renyi' }
      : { epsilon: totals.epsilon, delta: totals.noiseDelta + totals.thresholdDelta, by: 'addition' };
  const epsilon = within(summed, allowed) ? Math.max(0, filter.epsilon - Math.min(addition, divergence)) : 0;
  return { spent, remaining: { epsilon, delta: Math.max(0, allowed - summed) } };
}

/** The δ that adds up under either bound, and its limit. */
function summedDelta({ delta, order }: Filter, totals: Totals): readonly [number, number] {
  return order === null ? [totals.noiseDelta + totals.thresholdDelta, delta] : [totals.thresholdDelta, delta / 3];
}

/** The ε spent by each bound, or Infinity where its third of δ does not suffice. */
function bounds({ delta, order }: Filter, totals: Totals): { addition: number; divergence: number } {
  if (order === null) return { addition: totals.epsilon, divergence: Infinity };
  return {
    addition: within(totals.noiseDelta, delta / 3) ? totals.epsilon : Infinity,
    divergence: delta > 0 ? Math.max(0, totals.divergence + slack(order, delta / 3)) : Infinity,
  };
}

/** What Canonne, Kamath and Steinke's conversion adds to a divergence to give ε. */
function slack(order: number, delta: number): number {
  return -Math.log1p(1 / (order - 1)) - (Math.log(delta) + Math.log(order)) / (order - 1);
}

/** False for NaN. */
function within(spent: number, limit: number): boolean {
  return spent <= limit * ROUNDING;
}

/** a + b rounded up, or 1 + 1e-17 would make a small query free. */
function addUp(a: number, b: number): number {
  const sum = a + b;
  return sum - Math.max(a, b) < Math.min(a, b) ? sum + sum * (Number.EPSILON * 0.6) : sum;
}
