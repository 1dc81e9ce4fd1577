import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { expect, test } from 'vitest';
import { fixture, scratch, start } from './harness.ts';

// These run the bundle in dist/, which `pnpm test` builds first.

const { folder, write } = scratch();
writeExample(join(folder, 'shop'), { users: 200 });
const shop = ['--policy', 'shop/policy.yaml'];
const built = (...argv) => start(argv, { cwd: folder });
const COUNT = 'SELECT count(*) AS n FROM users';

test('answers SQL from standard input', async () => {
  const { child, ended } = built('query', '-', ...shop, '--epsilon', '1e6', '--format', 'csv');
  child.stdin.end(COUNT);
  expect(await ended).toMatchObject({ code: 0, stdout: 'n\n200\n' });
});

test('rewrites, draws and helps', async () => {
  const outputs = [
    [['rewrite', COUNT, ...shop, '--dialect', 'postgres'], /^WITH.*;\n$/s],
    [['explain', COUNT, ...shop, '--format', 'svg'], /<svg.*<\/svg>\n$/s],
    [['query', '--help'], /--epsilon.*Examples:/s],
    [['--version'], /^\d+\.\d+\.\d+/],
  ];
  for (const [argv, pattern] of outputs) {
    expect(await built(...argv).ended).toMatchObject({ code: 0, stdout: expect.stringMatching(pattern) });
  }
});

test('refuses with exit code 2 and JSON on standard error', async () => {
  const { code, stdout, stderr } = await built('query', 'SELECT day FROM orders', ...shop, '--format=json').ended;
  expect([code, stdout, JSON.parse(stderr).error.code]).toEqual([2, '', 'rows-not-aggregated']);
});

test("a plug-in in any folder gets the command line's own packages, and its rules come first", async () => {
  copyFileSync(fixture('plugin.js'), join(folder, 'plugin.mjs'));
  const sql = 'SELECT sum(magnitude(-age)) FROM users';
  const { stdout } = await built('explain', sql, ...shop, '--plugin', 'plugin.mjs', '--format', 'json').ended;
  expect(JSON.parse(stdout).nodes.map(({ rule }) => rule)).toContain('track-unit-again');
  expect((await built('query', sql, ...shop, '--plugin', './plugin.mjs').ended).code).toBe(0);
});

test("a module's own error keeps its code and its exit code", async () => {
  const { code, stderr } = await built('query', COUNT, ...shop, '--dialect', fixture('dialect.js'), '--db', 'mine:')
    .ended;
  expect([code, stderr]).toEqual([4, expect.stringContaining('error[closed-today]')]);
});

test('an error that nothing catches gives no stack trace', async () => {
  write('late.mjs', 'export const rules = []; setTimeout(() => { throw new RangeError("late"); });');
  const { code, stderr } = await built('rewrite', COUNT, ...shop, '--plugin', 'late.mjs').ended;
  expect([code, stderr.includes('error[internal]'), /^\s+at /m.test(stderr)]).toEqual([1, true, false]);
});

test('ends quietly when its reader goes away', async () => {
  const { child, ended } = built(
    'query',
    'SELECT * FROM products a, products b, products c, products d',
    ...shop,
    '--format',
    'csv',
  );
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
});

test('SIGINT cancels the running query', async () => {
  write(
    'waits.mjs',
    `import { connect } from '@hushql/render';
     export { default } from ${JSON.stringify(fixture('dialect.js'))};
     let fail;
     const alive = setInterval(() => {}, 1000);
     export const driver = { open: async () => connect('it', {
       execute: () => new Promise((_, reject) => { fail = reject; console.log('running'); }),
       cancel: () => fail(new Error()),
       close: () => clearInterval(alive),
     }) };`,
  );
  const { child, ended } = built('query', COUNT, ...shop, '--dialect', 'waits.mjs', '--db', 'mine:');
  child.stdout.once('data', () => child.kill('SIGINT'));
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining('error[query-cancelled]') });
});
