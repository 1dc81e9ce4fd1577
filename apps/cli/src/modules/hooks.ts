import { existsSync } from 'node:fs';

/**
 * A module hook that gives a plug-in the bundle's copy of hushql's packages. With a second copy,
 * `call.fn === aggregates.count` would be false, and the plug-in's errors would be no `HushqlError`s.
 */
export function resolve<Context, Result>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Result,
): Result {
  const name = specifier === 'hushql' ? specifier : /^@hushql\/([a-z-]+)$/.exec(specifier)?.[1];
  const bundled = name && new URL(`./shared-${name}.mjs`, import.meta.url);
  return next(bundled && existsSync(bundled) ? bundled.href : specifier, context);
}
