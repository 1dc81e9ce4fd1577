import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Package } from './check.ts';

/** The package in a folder, with the imports of its sources. Tests are left out. */
export function readPackage(folder: string): Package {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { name, dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
  // An app is bundled, so what it only needs in order to build counts too.
  const bundled = /tsdown|vite/.test(manifest.scripts?.build ?? '') ? devDependencies : {};
  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => join('src', file));
  return {
    name,
    dependencies: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies, ...bundled }),
    imports: new Map(files.map((file) => [file, importsOf(file, readFileSync(join(folder, file), 'utf8'))])),
  };
}

export function importsOf(file: string, source: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^'(.*)'$/.exec(source.slice(start, end))?.[1] ?? [],
    ),
  ];
}
