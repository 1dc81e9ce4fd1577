import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packages } from '@hushql/packaging';
import { expect, onTestFinished, test } from 'vitest';
import { blocksIn, root } from './pages.ts';

test('each `ts` block is a module that type-checks against the sources', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const blocks = blocksIn('ts');
  expect(blocks).not.toEqual([]);
  const files = blocks.map(({ path, text }, i) => {
    const file = `${path.replaceAll('/', '.')}.${i}.mts`;
    writeFileSync(join(folder, file), text);
    return file;
  });
  const entries = packages.flatMap((each) => each.entries).map(({ specifier, source }) => [specifier, [source]]);
  const compilerOptions = {
    rootDir: '/',
    declaration: false,
    typeRoots: [join(root, 'node_modules/@types')],
    paths: {
      ...Object.fromEntries(entries),
      '@hushql/*': [join(root, 'tooling/*/src/index.ts')],
      '*': [join(root, 'node_modules/*')],
    },
  };
  const config = { extends: join(root, 'tsconfig.json'), compilerOptions, files, include: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
