import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8'))
  .compilerOptions.paths;

/** In mode `built` the tests run on the ES modules that bundlers get, whose private names are shortened. */
function moduleAt(path: string, mode: string): string {
  return here(mode === 'built' ? path.replace('/src/', '/dist/esm/').replace(/\.ts$/, '.js') : path);
}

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
    // Leak tests collect garbage on demand.
    execArgv: ['--expose-gc'],
    // Loading the engine once for each worker, not for each file, halves the run. Tests restore what they patch.
    isolate: false,
    testTimeout: 60_000,
    typecheck: {
      enabled: mode !== 'built',
      include: ['{packages,apps,tools}/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
}));
