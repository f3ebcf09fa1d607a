import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const homes: Record<string, string> = { Subject: '@weirx/subjects', shareReplay: '@weirx/multicast' };

export const bundles = [
  { names: ['of', 'map', 'filter'] },
  {
    names:
      'Subject map filter switchMap debounceTime takeUntil combineLatest shareReplay fromEvent catchError'.split(
        ' ',
      ),
  },
];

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
    // Keeps the workspace's path aliases, which lead to the source, out of it.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

export async function gzippedSize(names: string[], library?: string): Promise<number> {
  return gzipSync(await bundleOf(names, library), { level: 9 }).length;
}
