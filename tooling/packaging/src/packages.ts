import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

interface Manifest {
  readonly name: string;
  readonly exports?: Readonly<Record<string, string | { readonly 'hushql-source': string }>>;
}

export interface Entry {
  /** As it is imported: `@hushql/inspect/audit`. */
  readonly specifier: string;
  readonly source: string;
}

/** The packages that are published. */
export const packages = ['apps', 'packages']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
  .map((folder) => {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const entries = Object.entries(manifest.exports ?? {}).flatMap(([path, target]): Entry | [] =>
      typeof target === 'string'
        ? []
        : { specifier: manifest.name + path.slice(1), source: join(folder, target['hushql-source']) },
    );
    return { name: manifest.name, folder, manifest, entries };
  });
