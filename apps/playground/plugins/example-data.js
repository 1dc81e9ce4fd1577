import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeExample } from '../../../tooling/example/src/index.ts';

/** Generates the example shop, as the modules that `src/virtual.d.ts` declares. */
export function exampleData() {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-playground-'));
  const policy = readFileSync(writeExample(folder), 'utf8');
  const names = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  rmSync(folder, { recursive: true });

  const modules = new Map([
    ['\0@hushql/example/virtual/policy', policy],
    ['\0@hushql/example/virtual/files', files],
  ]);
  return {
    name: 'example-data',
    enforce: 'pre',
    resolveId: (id) => (modules.has(`\0${id}`) ? `\0${id}` : undefined),
    load: (id) => (modules.has(id) ? `export default ${JSON.stringify(modules.get(id))};` : undefined),
  };
}
