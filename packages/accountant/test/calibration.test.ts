import { describe, expect, test } from 'vitest';
import {
  gaussianDelta,
  gaussianMu,
  muForPureEpsilon,
  normalCdf,
  normalUpperQuantile,
  pureEpsilonForMu,
  threshold,
} from '../src/index.ts';

// Reference values with 15 or more digits come from mpmath at 80 digits.

describe('the normal distribution', () => {
  test.each([
    [-37, 5.725571222524577e-300],
    [-8, 6.220960574271784e-16],
    [-1, 0.1586552539314571],
    [-0.5, 0.3085375387259869],
    [3, 0.9986501019683699],
  ])('Φ(%d) and its inverse', (x, p) => {
    expect(normalCdf(x) / p).toBeCloseTo(1, 12);
    expect(normalUpperQuantile(p)).toBeCloseTo(-x, 12);
  });

  test('the ends and the middle', () => {
    expect([-Infinity, 0, Infinity].map(normalCdf)).toEqual([0, 0.5, 1]);
    expect([0, 0.5, 1].map(normalUpperQuantile)).toEqual([Infinity, 0, -Infinity]);
  });
});

describe('Gaussian noise', () => {
  test.each([
    [0.01, 1e-6, 306.35038],
    [1, 1e-5, 3.7306316],
    [1, 1e-6, 4.2246789],
    [1, 1e-12, 6.5578221],
    [10, 1e-6, 0.54108683],
    [1000, 1e-6, 0.024850367],
    [1e6, 1e-6, 0.00070948713],
  ])('ε = %d, δ = %d takes σ = %d', (epsilon, delta, sigma) => {
    expect(Number((1 / gaussianMu(epsilon, delta)).toPrecision(8))).toBe(sigma);
  });

  test.each([
    [1e-9, 1e-300, 2.75584234499056e-11],
    [1e-9, 1e-12, 4.10440326382172e-10],
    [1e-9, 1e-6, 2.50788138814419e-6],
    [1, 1e-300, 0.0271256339158175],
    [1e6, 1e-300, 1377.65232793357],
    [1e6, 0.5, 1414.21426947958],
  ])('ε = %d, δ = %d gives μ just below %d', (epsilon, delta, exact) => {
    const mu = gaussianMu(epsilon, delta);
    expect(mu).toBeLessThan(exact);
    expect(mu / exact).toBeCloseTo(1, 10);
    expect(gaussianDelta(mu, epsilon)).toBeLessThan(delta);
  });

  test('the classical formula adds too little at ε = 10', () => {
    expect(gaussianDelta(10 / Math.sqrt(2 * Math.log(1.25e6)), 10)).toBeCloseTo(1.9e-6, 7);
  });

  test('the limits of δ', () => {
    expect([gaussianDelta(0, 1), gaussianDelta(1e-320, 1), gaussianDelta(1e200, 1)]).toEqual([0, 0, 1]);
  });
});

test.each([
  [1e-9, 7.978845608028654e-10],
  [0.5, 0.4000776894017046],
  [2, 1.668267865985814],
  [40, 203.9171553710973],
  [2000, 500007.8266948122],
])('μ = %d pays for a pure step of ε = %d, rounded safely both ways', (mu, exact) => {
  const epsilon = pureEpsilonForMu(mu);
  expect(epsilon).toBeLessThan(exact);
  expect(epsilon / exact).toBeCloseTo(1, 12);
  expect(muForPureEpsilon(exact)).toBeGreaterThan(mu);
  expect(muForPureEpsilon(exact) / mu).toBeCloseTo(1, 12);
  expect(muForPureEpsilon(epsilon)).toBeLessThanOrEqual(mu);
});

describe('thresholds', () => {
  test.each([
    ['gaussian', 1, 1e-5, 1, 5.264890794],
    ['gaussian', 5, 5e-7, 20, 27.48015878],
    ['laplace', 2, 1e-6, 20, 32.28619035],
  ])('%s, scale %d, δ = %d, %d groups', (family, scale, delta, maxGroups, tau) => {
    expect(Number(threshold({ family, scale, delta, maxGroups }).toPrecision(10))).toBe(tau);
  });

  test.each(['gaussian', 'laplace'])('%s equals the maximum over every number of groups', (family) => {
    for (const scale of [1e-4, 0.05, 0.15, 0.7, 30]) {
      for (const minDivisor of [1, 7.5, 1000]) {
        const levels = Array.from({ length: 300 }, (_, i) => {
          const p = 1 - (1 - 1e-4) ** (1 / (i + 1));
          const divisor = Math.max(i + 1, minDivisor);
          return family === 'gaussian'
            ? 1 / Math.sqrt(divisor) + scale * normalUpperQuantile(p)
            : 1 / divisor - scale * Math.log(2 * p);
        });
        const tau = threshold({ family, scale, delta: 1e-4, maxGroups: 300, minDivisor });
        expect(tau / Math.max(...levels)).toBeCloseTo(1, 8);
      }
    }
  });

  test('more groups than a loop could visit, and a tiny δ', () => {
    const tau = threshold({ family: 'laplace', scale: 1, delta: 1e-30, maxGroups: 2 ** 50 });
    expect(tau).toBeCloseTo(-Math.log(2e-30 / 2 ** 50), 9);
    const quiet = { family: 'gaussian', scale: 1e-6, delta: 1e-5, maxGroups: 2 ** 50 };
    expect(threshold(quiet)).toBeCloseTo(1 + 4.264890794e-6, 12);
    expect(threshold({ ...quiet, minDivisor: 2 ** 40 })).toBeLessThan(2e-5);
  });
});

const options = { family: 'gaussian', scale: 1, delta: 1e-6, maxGroups: 1 };

test.each([
  () => gaussianMu(NaN, 1e-6),
  () => gaussianMu(-1, 1e-6),
  () => gaussianMu(1, 0),
  () => gaussianMu(1, 1),
  () => gaussianDelta(Infinity, 1),
  () => pureEpsilonForMu(-1),
  () => muForPureEpsilon(NaN),
  () => normalCdf(NaN),
  () => normalUpperQuantile(2),
  () => threshold({ ...options, family: 'uniform' }),
  () => threshold({ ...options, scale: 0 }),
  () => threshold({ ...options, delta: 0 }),
  () => threshold({ ...options, maxGroups: 1.5 }),
  () => threshold({ ...options, minDivisor: 0 }),
])('refuses nonsense %#', (call) => {
  expect(call).toThrow(RangeError);
});
