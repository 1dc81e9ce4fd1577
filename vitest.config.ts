import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Tests import the packages' sources, so that they need no build.
const conditions = ['hushql-source', 'node'];

// The testkit builds on most packages, so they cannot list it. Nor can the root, which npm reads in an install from Git.
const alias = { '@hushql/testkit': fileURLToPath(new URL('packages/testkit/src/index.ts', import.meta.url)) };

export default defineConfig({
  resolve: { conditions, alias },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{apps,packages,tooling}/*/{src,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/*.engine.test.ts'],
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
