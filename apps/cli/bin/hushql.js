#!/usr/bin/env node
// Committed rather than built, so that a package manager can link it before the first build.
const { existsSync } = process.getBuiltinModule('node:fs');

process.getBuiltinModule('node:module').enableCompileCache?.();

const main = new URL('../dist/main.js', import.meta.url);
if (existsSync(main)) await import(main.href);
else {
  console.error('error[not-built]: hushql has not been built\nhelp: run `pnpm build` in the repository');
  process.exitCode = 1;
}
