import fc from 'fast-check';
import { expect, test } from 'vitest';
import { balance, bestOrder, exceeded, gaussianDelta, gaussianMu, NOTHING_SPENT, spend } from '../src/index.ts';

const filterOf = (epsilon, delta) => ({ epsilon, delta, order: bestOrder({ epsilon, delta }) });
const threshold = (delta) => (delta > 0 ? [{ kind: 'threshold', delta }] : []);
const laplace = (epsilon, delta = 0) => ({
  epsilon,
  delta,
  mechanisms: [{ kind: 'laplace', epsilon }, ...threshold(delta)],
});
const gaussian = (epsilon, delta, forThreshold = 0) => ({
  epsilon,
  delta,
  mechanisms: [{ kind: 'gaussian', mu: gaussianMu(epsilon, delta - forThreshold) }, ...threshold(forThreshold)],
});
const totalOf = (filter, costs) => costs.reduce((totals, cost) => spend(totals, cost, filter.order), NOTHING_SPENT);

function admitted(filter, cost) {
  let totals = NOTHING_SPENT;
  for (let count = 0; ; count++) {
    totals = spend(totals, cost, filter.order);
    if (exceeded(filter, totals)) return count;
  }
}

test('(3, 1e-5) admits any three default queries', () => {
  const filter = filterOf(3, 1e-5);
  const kinds = [laplace(1), laplace(1, 1e-6), gaussian(1, 1e-6), gaussian(1, 1e-6, 5e-7)];
  for (const a of kinds)
    for (const b of kinds) for (const c of kinds) expect(exceeded(filter, totalOf(filter, [a, b, c]))).toBeUndefined();
  expect(admitted(filter, laplace(1))).toBe(3);
});

test('(3, 1e-5) admits far more small Gaussian queries than addition, and fewer than the exact limit', () => {
  const count = admitted(filterOf(3, 1e-5), gaussian(0.1, 1e-8));
  expect(count).toBeGreaterThanOrEqual(700);
  expect(count).toBeLessThanOrEqual(1091);
  expect(admitted({ epsilon: 3, delta: 1e-5, order: null }, gaussian(0.1, 1e-8))).toBe(30);
});

test('the δ of thresholds adds up whatever ε is left', () => {
  const filter = filterOf(1000, 1e-5);
  expect(admitted(filter, laplace(0.01, 1e-6))).toBe(3);
  expect(exceeded(filter, totalOf(filter, [laplace(0.01, 4e-6)]))).toBe('delta');
  expect(admitted({ ...filter, order: null }, laplace(0.01, 1e-6))).toBe(10);
});

test('δ = 0 admits pure queries only', () => {
  const filter = filterOf(3, 0);
  expect([laplace(0.1), laplace(0.1, 1e-200), gaussian(0.1, 1e-200)].map((cost) => admitted(filter, cost))).toEqual([
    30, 0, 0,
  ]);
});

test('a tiny charge is not rounded away', () => {
  expect(totalOf(filterOf(3, 0), [laplace(1), laplace(1e-30)]).epsilon).toBeGreaterThan(1);
});

test('a cost that understates its mechanisms is refused, and NaN fits nothing', () => {
  expect(() => spend(NOTHING_SPENT, { ...laplace(2), epsilon: 1 }, 8)).toThrow(RangeError);
  expect(exceeded(filterOf(3, 1e-5), { ...NOTHING_SPENT, divergence: Number.NaN })).toBeDefined();
});

const power = (from, to) => fc.double({ min: from, max: to, noNaN: true }).map((x) => 10 ** x);

test('what is admitted is within the budget on the exact Gaussian curve', () => {
  fc.assert(
    fc.property(power(-1, 1.5), power(-10, -2), power(-1.2, 0), power(-4, 0), (epsilon, delta, part, deltaPart) => {
      const cost = gaussian(epsilon * part, delta * deltaPart);
      const mu = cost.mechanisms[0].mu * Math.sqrt(admitted(filterOf(epsilon, delta), cost));
      expect(gaussianDelta(mu, epsilon)).toBeLessThanOrEqual(delta);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a larger limit at the same order admits all that a smaller did, and what remains can be spent', () => {
  const cost = fc.oneof(
    power(-2, 0).map((epsilon) => laplace(epsilon, 1e-7)),
    power(-2, 0).map((epsilon) => gaussian(epsilon, 1e-6)),
  );
  fc.assert(
    fc.property(fc.array(cost, { maxLength: 12 }), power(0, 2), power(0, 2), (costs, more, moreDelta) => {
      const filter = filterOf(3, 1e-5);
      const totals = totalOf(filter, costs);
      fc.pre(!exceeded(filter, totals));
      expect(exceeded({ ...filter, epsilon: 3 * more, delta: 1e-5 * moreDelta }, totals)).toBeUndefined();
      const { epsilon, delta } = balance(filter, totals).remaining;
      expect(exceeded(filter, spend(totals, laplace(epsilon, delta), filter.order))).toBeUndefined();
    }),
    { seed: 2, numRuns: 100 },
  );
});

// The analyst's best strategy, found by dynamic programming: each step is randomised response of a size picked after
// seeing the privacy loss so far. The value is the exact δ of the whole dialogue.
test('the best adaptive analyst stays within δ', () => {
  const filter = filterOf(2, 0.03);
  const sizes = [2, 5, 10];
  const costs = sizes.map((n) => ({
    epsilon: n / 10,
    delta: 0,
    mechanisms: [{ kind: 'exponential', epsilon: n / 10 }],
  }));
  const worst = (limit) => {
    const known = new Map();
    const value = (counts, totals, loss) => {
      const key = `${counts}:${loss}`;
      if (!known.has(key)) {
        const options = sizes.map((size, i) => {
          const next = spend(totals, costs[i], limit.order);
          if (exceeded(limit, next)) return 0;
          const [p, more] = [1 / (1 + Math.exp(-size / 10)), counts.with(i, counts[i] + 1)];
          return p * value(more, next, loss + size) + (1 - p) * value(more, next, loss - size);
        });
        known.set(key, Math.max(-Math.expm1(filter.epsilon - loss / 10), ...options));
      }
      return known.get(key);
    };
    return value([0, 0, 0], NOTHING_SPENT, 0);
  };
  expect(worst(filter)).toBeGreaterThan(0);
  expect(worst(filter)).toBeLessThanOrEqual(filter.delta / 3);
  expect(worst({ ...filter, epsilon: 3 })).toBeGreaterThan(filter.delta / 3);
});
