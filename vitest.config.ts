import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,services,shell,e2e}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/dist/**', 'packages/cli/templates/**'],
    maxWorkers: 2,
    testTimeout: 30_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 25 } },
  },
});
