import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, hushql, scratch } from './harness.ts';

const { folder, write } = scratch();
write('calls.csv', `who\nbob\ncy\n${'ann\u001b\n'.repeat(40)}`);
const policy = write(
  'policy.yaml',
  'version: 1\ntables:\n  calls: { file: calls.csv, privacy_unit: who, columns: { who: text } }',
);
const audit = (...options) =>
  hushql(['audit', 'SELECT count(*) FROM calls', '--policy', policy, '--units', '1', ...options]);

test('passes a sound query, shows progress, plots the profile, and says that this is not private', async () => {
  const plot = join(folder, 'profile.svg');
  // So few runs cannot refute this ε by chance.
  const { code, stdout, stderr } = await audit('--clip', '5', '--runs', '20', '--plot', plot);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/unit "ann\\u001b" +count\(\*\) +100\.0% +0\n/);
  expect(stdout).toMatch(/passed: nothing here refutes ε = 1, δ = 0\n$/);
  expect(stderr).toContain('Run 20 of 40');
  expect(stderr).toContain('notice[output-not-private]');
  expect(readFileSync(plot, 'utf8')).toMatch(/^<svg .*The runs do not refute ε = 1/s);
  expect(statSync(plot).mode & 0o077).toBe(0);
});

test('fails a faulty rule with exit code 2, by both of its tests', async () => {
  const { code, stdout, stderr } = await audit('--plugin', fixture('unclipped.js'), '--runs', '80');
  expect(code, stderr).toBe(2);
  expect(stdout).toContain('its input moves by 40 times what was charged');
  expect(stdout).toMatch(/δ is at least 0\.\d+ for unit "ann/);
  expect(stderr).toContain('error[audit-failed]');
});

test('gives its result as JSON', async () => {
  const { code, stdout, stderr } = await audit('--clip', '80', '--runs', '20', '--format', 'json');
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    passed: true,
    removals: [{ unit: { kind: 'id', id: 'ann\u001b' }, movements: [{ ratio: expect.closeTo(0.5) }] }],
    profile: { epsilon: 1, refuted: false },
    notices: [{ code: 'output-not-private' }, { code: 'too-few-runs' }],
  });
});

test('finds out that the plot cannot be written before it starts', async () => {
  const { code, stdout, stderr } = await audit('--plot', join(folder, 'missing', 'profile.svg'));
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain('cannot write the plot');
});
