import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { isPortable, layerOf } from './layers.ts';

export interface Package {
  readonly name: string;
  readonly dependencies: readonly string[];
  /** What each source file imports, by its path within the package. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
}

/** One line for each import that breaks the layering. */
export function faultsOf(owner: Package): string[] {
  if (layerOf(owner.name) < 0) return [`${owner.name} has no layer: give it one in tooling/layering/src/layers.ts`];
  return [...owner.imports].flatMap(([file, specifiers]) =>
    specifiers.flatMap((specifier) => {
      const fault = faultOf(owner, file, specifier);
      return fault ? [`${owner.name}: ${file} imports ${specifier}, ${fault}`] : [];
    }),
  );
}

function faultOf({ name, dependencies }: Package, file: string, specifier: string): string | undefined {
  if (specifier.startsWith('.'))
    return join(dirname(file), specifier).startsWith(`..${sep}`) ? 'which is outside the package' : undefined;
  if (isBuiltin(specifier)) return isPortable(name) ? 'which a browser lacks' : undefined;
  const imported = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (!dependencies.includes(imported)) return 'which package.json does not list';
  const layer = layerOf(imported);
  return layer >= 0 && layer <= layerOf(name) ? 'which is not in a lower layer' : undefined;
}
