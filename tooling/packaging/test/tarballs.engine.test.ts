import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, root } from '../src/packages.ts';
import { emptyProject, testCommandLine } from './project.ts';

const project = emptyProject();
const { folder, run } = project;
const tarballs = join(project.scratch, 'tarballs');
const tarballOf = ({ name, manifest }) =>
  join(tarballs, `${name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);

beforeAll(async () => {
  await run('pnpm', ['--filter=./apps/*', '--filter=./packages/*', 'pack', '--pack-destination', tarballs], root);
  await project.install(...packages.map(tarballOf));
}, 900_000);

test.for(packages)('$name passes publint, and holds a README, a licence and no test', async (each) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(each))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  const files = (await run('tar', ['-tzf', tarballOf(each)])).split('\n');
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
  expect(files.filter((file) => /\.test\.|bytecode-/.test(file))).toEqual([]);
});

test('every entry point loads', async () => {
  const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
  const script = `for (const each of ${JSON.stringify(specifiers)}) console.log(Object.keys(await import(each)).length)`;
  const counts = (await run('node', ['--input-type=module', '--eval', script])).trim().split('\n');
  expect(specifiers.filter((_, i) => !(Number(counts[i]) > 0))).toEqual([]);
});

testCommandLine(project);

describe('the examples', () => {
  const examples = join(root, 'examples');

  beforeAll(async () => {
    for (const path of ['package.json', 'tsconfig.json', 'src'])
      cpSync(join(examples, path), join(folder, path), { recursive: true });
    await project.install(...packages.map(tarballOf));
    await run('npm', ['run', 'build']);
  }, 900_000);

  // Each asserts its own result.
  test.for(readdirSync(join(examples, 'src')))('%s runs', (file) =>
    run('node', [join('dist', file.replace(/\.ts$/, '.js'))]),
  );

  test('the command line loads the rule', async () => {
    const sql = "SELECT mode() WITHIN GROUP (ORDER BY country) FROM users WHERE age > 30 AND country <> 'US'";
    const { rows, privacy } = await project.query(sql, '--plugin=dist/mode.js');
    expect(rows).toEqual([['DE']]);
    expect(privacy).toMatchObject({ epsilon: 1, mechanisms: [{ kind: 'exponential', epsilon: expect.closeTo(1) }] });
  });

  test('the command line loads the dialect', async () => {
    const rewrite = ['rewrite', 'SELECT count(*) FROM users', '--policy', project.policy, '--dialect=dist/dialect.js'];
    expect(await project.hushql(...rewrite)).toContain('concat(random(), random(), random())');
  });
});
