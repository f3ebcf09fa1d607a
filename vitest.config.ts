import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8'))
  .compilerOptions.paths;

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests run on the source, and any package's tests may use any other without a workspace cycle.
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: here(path),
    })),
  },
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    setupFiles: mode === 'jit' ? [here('packages/core/test/fixtures/force-jit.ts')] : [],
    // Leak tests collect garbage on demand.
    execArgv: ['--expose-gc'],
    // Loading the engine once for each worker, not for each file, halves the run. Tests restore what they patch.
    isolate: false,
    testTimeout: 60_000,
    typecheck: {
      enabled: mode !== 'jit',
      include: ['{packages,apps,tools}/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
}));
