import { defineConfig } from 'vitest/config';
import base from './vitest.config.ts';

// The tests that need a server. `pnpm test:engines` starts the servers first.
export default defineConfig({
  ...base,
  test: {
    include: ['{apps,packages,tooling}/*/{src,test}/**/*.engine.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
