import { defineConfig } from 'vitest/config';

// .ci/bundles runs these, in a folder where it has installed the package and webpack.
export default defineConfig({
  test: { include: ['test/bundles/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
