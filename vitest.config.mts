import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/{client,server,docs,scripts,syntaxes}/**/*.test.ts'],
    // The default leaves a core idle, which on two cores is half.
    maxWorkers: '100%',
    // Only there to end a hung test: speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
