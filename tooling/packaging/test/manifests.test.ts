import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from '@hushql/layering';
import { expect, test } from 'vitest';
import { packages, root } from '../src/packages.ts';

const workspace = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const cli = packages.find(({ name }) => name === '@hushql/cli').manifest;

test.for(packages)("$name has the common version, licence and Node's range", ({ manifest }) => {
  const { license, engines } = workspace;
  expect(manifest).toMatchObject({ version: cli.version, license, engines, description: expect.any(String) });
});

test.for(packages.filter(({ entries }) => entries.length > 0))('$name imports all that it depends on', (each) => {
  const imported = [...readPackage(each.folder).imports.values()].flat();
  const isImported = (name) => imported.some((specifier) => specifier === name || specifier.startsWith(`${name}/`));
  expect(Object.keys(each.manifest.dependencies ?? {}).filter((name) => !isImported(name))).toEqual([]);
});

test('the command line, being a bundle, depends only on the page and the engines', () => {
  expect(Object.keys(cli.dependencies)).toEqual(['@hushql/playground']);
});

test('an install from Git gets the engines of the command line, and meets no workspace dependency', () => {
  expect(workspace.optionalDependencies).toEqual(cli.optionalDependencies);
  expect(JSON.stringify(workspace)).not.toContain('workspace:');
});
