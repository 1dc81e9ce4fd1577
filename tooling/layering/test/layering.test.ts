import { expect, test } from 'vitest';
import { faultsOf } from '../src/check.ts';
import { importsOf } from '../src/read.ts';

const dependencies = ['@hushql/core', '@hushql/rules', '@hushql/dialect-mysql', 'kysely'];
const faults = (name, source) =>
  faultsOf({ name, dependencies, imports: new Map([['src/a/b.ts', importsOf('b.ts', source)]]) });

test.each([
  ['@hushql/rewriter', "import { x } from '@hushql/core'; import '../c.ts'; import 'kysely'"],
  ['@hushql/cli', "import 'node:fs'; await import('@hushql/dialect-mysql/driver')"],
  ['@hushql/core', "// import 'node:fs'"],
])('%s may say %s', (name, source) => expect(faults(name, source)).toEqual([]));

test.each([
  ['@hushql/rewriter', "import type { A } from '@hushql/rules'", 'not in a lower layer'],
  ['@hushql/rewriter', "export * from '@hushql/rules'", 'not in a lower layer'],
  ['@hushql/dialect-spark', "await import('@hushql/dialect-mysql/driver')", 'not in a lower layer'],
  ['@hushql/rules', "import '../../../core/src/expr.ts'", 'outside the package'],
  ['@hushql/rules', "import 'fs'", 'a browser lacks'],
  ['@hushql/rules', "import 'zod'", 'does not list'],
  ['@hushql/new', '', 'has no layer'],
])('%s may not say %s', (name, source, fault) =>
  expect(faults(name, source)).toEqual([expect.stringContaining(fault)]),
);
