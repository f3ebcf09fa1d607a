import { defineConfig } from 'vitest/config';

// Each test runs once in each browser.
export default defineConfig({
  test: {
    fileParallelism: false,
    projects: ['chromium', 'firefox'].map((browser) => ({
      test: {
        name: browser,
        include: ['e2e/*.test.ts'],
        provide: { browser },
        testTimeout: 60_000,
        hookTimeout: 60_000,
        expect: { poll: { timeout: 20_000 } },
      },
    })),
  },
});
