import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { expect, test } from 'vitest';
import { effort, patience, seed } from './effort.ts';
import { largeInputs } from './large-inputs.ts';

const HEAP_MB = 512;
/** Of CPU time, and several times what the slowest input takes: it is there to catch a blow-up, not to measure speed. */
const MOST_SECONDS = 20;

test(
  'the largest queries and policies give a result or a coded error, in bounded time and memory',
  patience,
  async () => {
    const inputs = largeInputs(12 * effort, seed);
    const reader = fileURLToPath(new URL('read-inputs.ts', import.meta.url));
    const flags = [`--max-old-space-size=${HEAP_MB}`, '--conditions=hushql-source', '--import=tsx'];
    const running = promisify(execFile)(process.execPath, [...flags, reader], patience);
    running.child.stdin.end(JSON.stringify({ policy: shopPolicy, inputs }));
    const lines = (await running).stdout.trim().split('\n');

    const results = lines.map((line, i) => ({ ...JSON.parse(line), input: `${i}: ${inputs[i][1].slice(0, 80)}` }));
    expect(results).toHaveLength(inputs.length);
    expect(results.filter(({ outcome, seconds }) => outcome.startsWith('crashed') || seconds > MOST_SECONDS)).toEqual(
      [],
    );
    // The texts that were stretched are valid as they stand.
    expect(results.slice(-4).map(({ outcome }) => outcome)).toEqual(Array(4).fill('accepted'));
  },
);

test('a query may release 200 aggregates, and no more', () => {
  const sums = (count) => `SELECT ${Array(count).fill('sum(age)')} FROM users`;
  const counts = (count) => `SELECT ${Array.from({ length: count }, (_, i) => `count(${i})`)} FROM users`;
  expect(rewrite(counts(200), shopPolicy).columns).toHaveLength(200);
  expect(rewrite(sums(300), shopPolicy).columns).toHaveLength(300);
  expect(() => rewrite(counts(201), shopPolicy)).toThrow('more than 200 aggregates');
});
