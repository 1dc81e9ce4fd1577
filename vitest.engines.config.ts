import { defineConfig } from 'vitest/config';
import base from './vitest.config.ts';

// The tests that need a server. `pnpm test:engines` starts the servers first.
export default defineConfig({
  ...base,
  test: {
    include: ['{apps,packages,tooling}/*/{src,test}/**/*.engine.test.ts'],
    // The files share the servers, and one kills Spark's executors.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
