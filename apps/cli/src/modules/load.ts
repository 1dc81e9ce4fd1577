import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HushqlError } from '@hushql/core';
import type { Importer } from '../context.ts';

export type Exports = Readonly<Record<string, unknown>>;

/** Imports a module by its path or package name, as seen from the current folder. Gives nothing if there is none. */
export async function loadModule(name: string, host: Importer): Promise<Exports | undefined> {
  const target = locate(name);
  if (target === undefined) return undefined;
  try {
    return await host.importModule(target);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split('\n')[0] : String(cause);
    throw invalidModule(name, `failed to load: ${reason}`, 'mend the module, or install what it imports', cause);
  }
}

export function invalidModule(name: string, fault: string, hint: string, cause?: unknown): HushqlError {
  return new HushqlError({ code: 'invalid-module', message: `the module \`${name}\` ${fault}`, hint, cause });
}

function locate(name: string): string | undefined {
  try {
    const isFile = !isAbsolute(name) && /\.[cm]?[jt]s$/.test(name) && statSync(name, { throwIfNoEntry: false });
    const path = createRequire(resolve('hushql.js')).resolve(isFile ? resolve(name) : name);
    return isAbsolute(path) ? pathToFileURL(path).href : undefined;
  } catch (error) {
    // A package that exports for `import` alone is there, but only an import can find its entry.
    return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? name : undefined;
  }
}
