import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const stateNames = ['state', 'computed', 'effect', 'transaction', 'untracked', 'hold'];
const homes: Record<string, string> = {
  Subject: '@weirx/subjects',
  shareReplay: '@weirx/multicast',
  ...Object.fromEntries(stateNames.map((name) => [name, '@weirx/state'])),
};

export const bundles = [
  { names: ['of', 'map', 'filter'] },
  {
    names:
      'Subject map filter switchMap debounceTime takeUntil combineLatest shareReplay fromEvent catchError'.split(
        ' ',
      ),
  },
];

/** The smallest bundle alone, with the first three of `@weirx/state`, and with all of it. */
export const stateBundles = [[], stateNames.slice(0, 3), stateNames].map((names) => [
  ...bundles[0].names,
  ...names,
]);

/** A minified browser bundle that imports `names`: from weirx's built packages, or all from `library`. */
export async function bundleOf(names: string[], library?: string): Promise<string> {
  const imports = names.map(
    (name) => `import { ${name} } from '${library ?? homes[name] ?? '@weirx/core'}';`,
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `${imports.join('')} globalThis.used = [${names.join()}];`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // RxJS's build in today's syntax, which Angular ships. A bundler's default is its larger one, in ES5.
    conditions: ['es2015', 'module'],
    // Keeps the workspace's path aliases, which lead to the source, out of it.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

export async function gzippedSize(names: string[], library?: string): Promise<number> {
  return gzipSync(await bundleOf(names, library), { level: 9 }).length;
}
