// Calibrates noise and keeps a budget for mechanisms of your own. No SQL is involved.
import assert from 'node:assert/strict';
import { balance, bestOrder, exceeded, fits, gaussianMu, NOTHING_SPENT, spend } from '@hushql/accountant';

// Two sums share one query's budget. Each needs noise of deviation sensitivity / μ.
const perQuery = { epsilon: 0.25, delta: 1e-7 };
const sum = { kind: 'gaussian', mu: gaussianMu(perQuery.epsilon, perQuery.delta) / Math.SQRT2 } as const;
assert.ok(fits([sum, sum], perQuery));
assert.ok(!fits([sum, sum, sum], perQuery));

// A filter stays valid when each query is chosen after seeing the answers so far.
const limit = { epsilon: 3, delta: 1e-5 };
const filter = { ...limit, order: bestOrder(limit) };
const cost = { ...perQuery, mechanisms: [sum, sum] };

let [totals, queries] = [NOTHING_SPENT, 0];
while (!exceeded(filter, spend(totals, cost, filter.order))) {
  totals = spend(totals, cost, filter.order);
  queries++;
}
const { spent } = balance(filter, totals);
console.log({ deviation: 1 / sum.mu, queries, spent });

// Adding up ε would have stopped at 12 queries.
assert.ok(queries > 100);
assert.ok(spent.epsilon <= limit.epsilon);
