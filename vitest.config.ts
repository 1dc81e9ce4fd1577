import { defineConfig } from 'vitest/config';

// Tests import the packages' sources, so that they need no build.
const conditions = ['hushql-source', 'node'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{apps,packages,tooling}/*/{src,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/*.engine.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
