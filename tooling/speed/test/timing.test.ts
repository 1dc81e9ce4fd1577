import { expect, test } from 'vitest';
import { allocatedBy } from '../src/memory.ts';
import { race } from '../src/timing.ts';

test('the sides take turns, and each keeps its best on either clock', async () => {
  const turns = [];
  const side = (name, times) => () => {
    turns.push(name);
    return times.shift();
  };
  const sides = {
    a: side('a', [
      { wall: 5, cpu: 1 },
      { wall: 3, cpu: 2 },
    ]),
    b: side('b', [
      { wall: 7, cpu: 7 },
      { wall: 9, cpu: 9 },
    ]),
  };
  expect(await race(sides, 2, async (work) => work())).toEqual({ a: { wall: 3, cpu: 1 }, b: { wall: 7, cpu: 7 } });
  expect(turns).toEqual(['a', 'b', 'a', 'b']);
});

test('memory that was collected meanwhile still counts as allocated', () => {
  const last = [];
  const bytes = allocatedBy(() => {
    for (let i = 0; i < 20_000; i++) last[0] = new Array(1000).fill(i);
  });
  expect(bytes / (20_000 * 1000 * 8)).toBeCloseTo(1, 1);
});
