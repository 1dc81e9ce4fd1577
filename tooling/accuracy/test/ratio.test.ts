import { expect, test } from 'vitest';
import { bestFixedClip } from '../src/fixed-clip.ts';
import { intervalOf, meanRatio, ratioToBest, uniforms } from '../src/ratio.ts';

const uniform = uniforms(7);
const errors = (scale, count = 60) => Array.from({ length: count }, () => -scale * Math.log(uniform()));

test('the ratio is to the rival with the least median', () => {
  expect(
    ratioToBest(
      [1, 2, 3],
      [
        [8, 8, 0],
        [4, 4, 90],
      ],
      0,
    ).value,
  ).toBe(0.5);
});

test('most intervals hold the true ratio, and few hold one that is three times too large', () => {
  const found = Array.from({ length: 30 }, (_, seed) => intervalOf(ratioToBest(errors(1), [errors(2)], seed)));
  const holding = (ratio) => found.filter(([low, high]) => low <= ratio && ratio <= high).length;
  expect(holding(0.5)).toBeGreaterThanOrEqual(26);
  expect(holding(1.5)).toBeLessThanOrEqual(4);
});

test('the mean of many ratios has a narrower interval than any one', () => {
  const ratios = Array.from({ length: 9 }, (_, seed) => ratioToBest(errors(1), [errors(2)], seed));
  const width = (ratio) => intervalOf(ratio)[1] / intervalOf(ratio)[0];
  expect(width(meanRatio(ratios))).toBeLessThan(Math.min(...ratios.map(width)));
});

test('where all units are alike, the best clip is their size, with the median error of Laplace noise', () => {
  const { clip, error } = bestFixedClip(Array(1000).fill([10]), 1, 1e-6);
  expect(clip).toBe(10);
  expect(error / (Math.LN2 / 1000)).toBeCloseTo(1, 1);
});

test('the best clip cuts a lone outlier where the noise to keep it would cost more', () => {
  const units = [...Array(1000).fill([10]), [1000]];
  expect(bestFixedClip(units, 0.1, 1e-6).clip).toBeLessThan(200);
  expect(bestFixedClip(units, 100, 1e-6).clip).toBe(1000);
});
