import { fileURLToPath } from 'node:url';
import { bestOrder, exceeded, gaussianMu, NOTHING_SPENT, renyiEpsilon, spend } from '@hushql/accountant';
import { pythonWith, run } from '@hushql/engines';
import { shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { expect, test } from 'vitest';

const python = pythonWith('dp-accounting-0.6', ['dp-accounting==0.6.0']);

/** Each case with Google's figures for it. A step is a mechanism and a `count`. */
function withOracle(cases) {
  const script = fileURLToPath(new URL('accountant.py', import.meta.url));
  const input = JSON.stringify(cases.map(({ steps, delta }) => ({ steps, delta })));
  return JSON.parse(run({ file: python, args: [script] }, input)).map((figures, i) => ({ ...cases[i], ...figures }));
}

/** The oracle rounds each loss up, which leaves its figure this much above the exact one at most. */
const ROUNDED_UP = 1.003;

const gaussian = (mu) => ({ kind: 'gaussian', mu });
const laplace = (epsilon) => ({ kind: 'laplace', epsilon });
const exponential = (epsilon) => ({ kind: 'exponential', epsilon });
const times = (count, mechanisms) => mechanisms.map((mechanism) => ({ ...mechanism, count }));

/** The noise of some runs of one query, and the δ that its thresholds leave. */
function caseOf({ mechanisms }, count, delta) {
  const thresholds = mechanisms.reduce((sum, step) => sum + (step.kind === 'threshold' ? step.delta : 0), 0);
  const noise = mechanisms.filter(({ kind }) => kind !== 'threshold');
  return { steps: times(count, noise), delta: Math.max(delta - count * thresholds, 1e-13) };
}

test("the Rényi accountant is never below the exact loss, and within 1% of Google's", () => {
  const mixes = [
    ...[0.02, 0.2, 1].flatMap((size) => [[gaussian(size)], [laplace(size)], [exponential(size)]]),
    [gaussian(0.1), laplace(0.1)],
    [gaussian(0.3), laplace(0.05), exponential(0.1)],
  ];
  const grid = mixes.flatMap((mix) =>
    [1, 10, 100].flatMap((count) => [1e-3, 1e-6, 1e-9].map((delta) => ({ steps: times(count, mix), delta }))),
  );
  const results = withOracle(grid).map((result) => {
    const mechanisms = result.steps.flatMap((step) => Array(step.count).fill(step));
    return { ...result, ours: renyiEpsilon(mechanisms, result.delta) };
  });
  expect(results.filter(({ ours, exact }) => !(ours * ROUNDED_UP >= exact))).toEqual([]);
  // Google's Rényi accountant has no event for a step that is only known to be ε-private.
  const comparable = results.filter(({ renyi }) => renyi !== null);
  expect(comparable).toHaveLength(63);
  expect(comparable.filter(({ ours, renyi }) => !(Math.abs(ours / renyi - 1) <= 0.01))).toEqual([]);
});

test('Gaussian noise is calibrated to the exact loss', () => {
  const grid = [0.1, 1, 10].flatMap((epsilon) =>
    [1e-3, 1e-6, 1e-9].map((delta) => ({ epsilon, delta, steps: times(1, [gaussian(gaussianMu(epsilon, delta))]) })),
  );
  for (const { epsilon, exact } of withOracle(grid)) expect(exact / epsilon).toBeCloseTo(1, 3);
});

const QUERIES = [
  'SELECT count(*) FROM users',
  'SELECT city, count(*), avg(income), median(age) FROM users GROUP BY city',
  'SELECT category, sum(price), count(DISTINCT order_id) FROM items JOIN products ON id = product_id GROUP BY 1',
];
const costsAt = (options) =>
  QUERIES.flatMap((sql) =>
    ['laplace', 'gaussian'].map((noise) => rewrite(sql, shopPolicy, { ...options, noise }).privacy),
  );

test("a query's mechanisms together lose no more than its ε", () => {
  const cases = costsAt({ epsilon: 1 }).map((cost) => caseOf(cost, 1, cost.delta));
  expect(withOracle(cases).filter(({ exact }) => !(exact <= ROUNDED_UP))).toEqual([]);
});

test('all the runs that a budget admits lose no more than the budget', () => {
  const limit = { epsilon: 2, delta: 1e-5 };
  const filter = { ...limit, order: bestOrder(limit) };
  const cases = costsAt({ epsilon: 0.1, delta: 1e-8 }).map((cost) => {
    let count = 0;
    const next = (totals) => spend(totals, cost, filter.order);
    for (let totals = next(NOTHING_SPENT); !exceeded(filter, totals); totals = next(totals)) count++;
    expect(count).toBeGreaterThanOrEqual(20);
    return caseOf(cost, count, limit.delta);
  });
  expect(withOracle(cases).filter(({ exact }) => !(exact <= limit.epsilon))).toEqual([]);
});
