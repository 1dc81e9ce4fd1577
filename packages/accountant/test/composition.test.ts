import { describe, expect, test } from 'vitest';
import { fits, gaussianDelta, gaussianMu, pureEpsilonForMu, renyi, renyiEpsilon } from '../src/index.ts';

const gaussian = (mu) => ({ kind: 'gaussian', mu });
const laplace = (epsilon) => ({ kind: 'laplace', epsilon });
const pure = (epsilon) => ({ kind: 'exponential', epsilon });
const keys = (delta) => ({ kind: 'threshold', delta });

describe('fits', () => {
  test('adds pure steps and thresholds', () => {
    expect(fits([laplace(0.1), pure(0.2)], { epsilon: 0.3, delta: 0 })).toBe(true);
    expect(fits([laplace(0.1), pure(0.2 + 1e-9)], { epsilon: 0.3, delta: 0 })).toBe(false);
    expect(fits([keys(5e-7), keys(5e-7)], { epsilon: 1, delta: 1e-6 })).toBe(true);
    expect(fits([keys(5e-7), keys(6e-7)], { epsilon: 1, delta: 1e-6 })).toBe(false);
    expect(fits([], { epsilon: 0, delta: 0 })).toBe(true);
  });

  test.each([1e-9, 0.01, 1, 50, 1e6])('accepts all of ε = %d shared out, and no more', (epsilon) => {
    const mu = gaussianMu(epsilon, 5e-7);
    const steps = (share) => [...Array(6).fill(gaussian(share)), pure(pureEpsilonForMu(share)), keys(5e-7)];
    expect(fits(steps(mu / Math.sqrt(7)), { epsilon, delta: 1e-6 })).toBe(true);
    expect(fits(steps((mu / Math.sqrt(7)) * (1 + 1e-9)), { epsilon, delta: 1e-6 })).toBe(false);
  });

  test('Gaussian noise needs some δ of its own', () => {
    expect(fits([gaussian(1e-9)], { epsilon: 1, delta: 0 })).toBe(false);
    expect(fits([gaussian(1e-9), keys(1e-6)], { epsilon: 1, delta: 1e-6 })).toBe(false);
  });
});

describe('renyi', () => {
  const cases = [0.1, 1, 3].flatMap((epsilon) => [1.5, 2, 16].map((order) => [epsilon, order]));

  test.each(cases)('Laplace at ε = %d, order %d equals the integral', (epsilon, order) => {
    let integral = 0;
    for (let x = -30 + 0.0005; x < 30; x += 0.001) {
      integral += 0.0005 * Math.exp(-order * Math.abs(x) - (1 - order) * Math.abs(x - epsilon));
    }
    expect(renyi([laplace(epsilon)], order)).toBeCloseTo(Math.log(integral) / (order - 1), 5);
  });

  test.each(cases)('a pure step at ε = %d, order %d equals randomised response', (epsilon, order) => {
    const p = 1 / (1 + Math.exp(-epsilon));
    const moment = p ** order * (1 - p) ** (1 - order) + (1 - p) ** order * p ** (1 - order);
    expect(renyi([pure(epsilon)], order)).toBeCloseTo(Math.log(moment) / (order - 1), 10);
  });

  test.each(cases)('Laplace at ε = %d, order %d covers a shift spread over two cells', (epsilon, order) => {
    for (const share of [0.01, 0.3, 0.5]) {
      const spread = [laplace(share * epsilon), laplace((1 - share) * epsilon)];
      expect(renyi(spread, order)).toBeLessThan(renyi([laplace(epsilon)], order));
    }
  });

  test.each([laplace, pure])('keeps its digits at extreme ε %#', (step) => {
    expect(renyi([step(1e-9)], 4) / 2e-18).toBeCloseTo(1, 7);
    expect(renyi([step(1e6)], 1000)).toBeCloseTo(1e6, 2);
    expect(renyi([step(2)], Infinity)).toBe(2);
  });

  test('Gaussian steps add, and thresholds count 0', () => {
    expect(renyi([gaussian(3), gaussian(4), keys(0.1)], 2)).toBeCloseTo(25, 12);
  });
});

describe('renyiEpsilon', () => {
  test.each([1e-3, 0.2, 5, 1400])('at μ = %d lies between the exact ε and the classical conversion', (mu) => {
    const epsilon = renyiEpsilon([gaussian(mu)], 1e-6);
    expect(gaussianDelta(mu, epsilon)).toBeLessThan(1e-6);
    expect(epsilon).toBeLessThan((mu * mu) / 2 + mu * Math.sqrt(2 * Math.log(1e6)));
  });

  test('finds the best order', () => {
    const steps = [gaussian(0.3), ...Array(20).fill(laplace(0.1))];
    const orders = Array.from({ length: 3000 }, (_, i) => 1.01 + i / 100);
    const bounds = orders.map((a) => renyi(steps, a) + Math.log(1 - 1 / a) - Math.log(1e-6 * a) / (a - 1));
    expect(renyiEpsilon(steps, 1e-6)).toBeCloseTo(Math.min(...bounds), 5);
  });

  test('is never worse than addition, and much better for many small steps', () => {
    expect(renyiEpsilon([], 1e-6)).toBe(0);
    expect(renyiEpsilon([laplace(1), pure(2)], 0)).toBe(3);
    expect(renyiEpsilon([laplace(1)], 1e-300)).toBe(1);
    expect(renyiEpsilon(Array(1000).fill(laplace(0.01)), 1e-6)).toBeLessThan(1.6);
  });

  test('takes the δ of thresholds off first', () => {
    expect(renyiEpsilon([gaussian(1), keys(5e-7)], 1e-6)).toBe(renyiEpsilon([gaussian(1)], 5e-7));
    expect(renyiEpsilon([gaussian(1), keys(1e-6)], 1e-6)).toBe(Infinity);
    expect(renyiEpsilon([keys(2e-6)], 1e-6)).toBe(Infinity);
  });
});

test.each([gaussian(NaN), laplace(-1), pure(Infinity), keys(1), { kind: 'other' }])('refuses %o', (step) => {
  expect(() => fits([step], { epsilon: 1, delta: 1e-6 })).toThrow(RangeError);
  expect(() => renyi([step], 2)).toThrow(RangeError);
  expect(() => renyiEpsilon([step], 1e-6)).toThrow(RangeError);
});

test('refuses an order of 1', () => {
  expect(() => renyi([], 1)).toThrow(RangeError);
});
