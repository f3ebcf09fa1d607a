import { defineConfig } from 'vitest/config';

// The tests in a real browser. Those in test/ need none, and run with the rest of `npm test`.
export default defineConfig({
  test: {
    include: ['e2e/*.test.ts'],
    globalSetup: 'e2e/serve.ts',
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
