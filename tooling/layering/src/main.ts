import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { faultsOf } from './check.ts';
import { readPackage } from './read.ts';

const packages = ['apps', 'packages'].flatMap((parent) =>
  readdirSync(parent).map((name) => readPackage(join(parent, name))),
);
const faults = packages.flatMap(faultsOf);
console.log(faults.length > 0 ? faults.join('\n') : `The imports of ${packages.length} packages follow the layering.`);
process.exitCode = faults.length > 0 ? 1 : 0;
