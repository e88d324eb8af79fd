import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Chromium; `npm run test:browser` and .ci/bundles run them.
    exclude: ['test/browser/**', 'test/bundles/**'],
    // No test measures time; this only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    maxWorkers: '100%',
  },
});
