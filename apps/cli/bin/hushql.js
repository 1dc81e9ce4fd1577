#!/usr/bin/env node
// Committed rather than built, so that a package manager can link it before the first build.
const { isBuilt, loadBundle } = require('./bundle.js');

if (isBuilt()) loadBundle().main(process.argv.slice(2), (url) => import(url));
else {
  console.error('error[not-built]: hushql has not been built\nhelp: run `pnpm build` in the repository');
  process.exitCode = 1;
}
