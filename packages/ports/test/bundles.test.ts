import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

test.each<[string, string[]]>([
  ['rxsmalltalk', []],
  ['rxjava', ['@weirx/schedulers']],
  ['rxjs4', ['@weirx/schedulers']],
  ['rxjs5', ['@weirx/schedulers']],
  ['rxpy', ['@weirx/schedulers']],
  ['rxswift', []],
  ['rxlua', ['@weirx/cooperative']],
  ['air', ['@weirx/schedulers']],
  ['air/test', ['@weirx/schedulers']],
])(
  '%s loads no other dialect, nothing of Node, and only its own optional peers',
  async (subpath, optional) => {
    const { metafile } = await build({
      absWorkingDir: root,
      entryPoints: [`src/${subpath}/index.ts`],
      bundle: true,
      write: false,
      metafile: true,
      platform: 'browser',
      packages: 'external',
      // The root's `paths` would resolve the siblings.
      tsconfigRaw: {},
    });
    const folders = new Set(Object.keys(metafile.inputs).map((path) => path.split('/')[1]));
    expect(folders).toEqual(new Set(['chain', subpath.split('/')[0]]));

    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
    const peers = new Set(
      imports
        .map(({ path }) => path.replace(/\/(engine|node)$/, ''))
        .filter((path) => !/^(\.|src)/.test(path)),
    );
    const required = Object.keys(manifest.peerDependencies).filter(
      (name) => !manifest.peerDependenciesMeta[name]?.optional,
    );
    expect([...peers].filter((name) => !required.includes(name))).toEqual(optional);
  },
);

test('air bundles for a browser with its peers, though it has toNodeStream', async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/air/index.ts'],
    tsconfig: '../../tsconfig.json',
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
  });
  expect(Object.keys(metafile.inputs)).toContain('../core/src/node.ts');
  expect(Object.values(metafile.outputs).flatMap((output) => output.imports)).toEqual([]);
});
