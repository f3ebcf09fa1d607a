import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8'))
  .compilerOptions.paths;

/** Mode `built` runs the tests on what Node loads. */
const moduleAt = (path: string, mode: string): string =>
  here(mode === 'built' ? path.replace('/src/', '/dist/cjs/').replace(/\.ts$/, '.js') : path);

const setupFiles: Record<string, string> = {
  jit: 'packages/core/test/fixtures/force-jit.ts',
  inspected: 'packages/inspect/test/fixtures/inspect-everything.ts',
};

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests run on the source, and any package's tests may use any other without a workspace cycle.
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: moduleAt(path, mode),
    })),
  },
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.ts'],
    setupFiles: mode in setupFiles ? [here(setupFiles[mode])] : [],
    server: { deps: { external: [/\/dist\/cjs\//] } },
    // Leak tests collect garbage on demand. A larger young generation speeds up those that queue a million values.
    execArgv: ['--expose-gc', '--max-semi-space-size=64'],
    // Loading the engine once for each worker, not for each file, halves the run. Tests restore what they patch.
    isolate: false,
    // Vitest would keep a core for its own process, which is idle; on a small machine that is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    typecheck: {
      enabled: mode === 'test',
      include: ['{packages,apps,tools}/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
}));
