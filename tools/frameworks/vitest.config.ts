import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import workspace from '../../vitest.config.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig((environment) => ({
  test: {
    fileParallelism: false,
    projects: [
      {
        test: {
          name: 'chromium',
          include: ['e2e/*.test.ts'],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
      // The hooks' own tests, which `npm test` runs on React 19.
      {
        root: here('../../packages/react'),
        resolve: {
          alias: [
            ...(workspace(environment).resolve!.alias as []),
            { find: /^react(-dom)?(?=\/|$)/, replacement: `${here('node_modules')}/react$1` },
          ],
        },
        test: { name: 'react-18', include: ['test/*.test.ts'], testTimeout: 60_000 },
      },
    ],
  },
}));
