import { ref, rel } from '@hushql/core';
import { sandbox, shopPolicy } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';
import { binOf, sizeAt } from './bins.ts';

const box = await sandbox(shopPolicy);
afterAll(() => box.close());

test('counts of rows fill every bin, though a size is rounded up, and lie within its edge', async () => {
  const search = { kind: 'find', fallback: 1, low: 1, high: 64, whole: true };
  const counts = Array.from({ length: 64 }, (_, i) => i + 1);
  const sizes = rel.values(
    [{ name: 'size', type: 'float' }],
    counts.map((count) => [count * (1 + 2 ** -40)]),
  );
  const bins = rel.extend(sizes, { bin: binOf(ref(sizes, 'size'), search) });
  const rows = await box.evaluate(rel.extend(bins, { edge: sizeAt(ref(bins, 'bin'), search) }));
  expect([...new Set(rows.map(([, bin]) => bin))]).toEqual(counts.slice(0, 13).map((count) => count - 1));
  expect(rows.filter(([size, , edge]) => Math.round(size) > edge)).toEqual([]);
});
