import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { project, tarballOf } from './projects.js';

const app = { private: true, dependencies: { rxjs: '^7.8.0' } };
const overrides = { 'rxjs@7': tarballOf('rxjs'), '@weirx/core': tarballOf('core') };

/** Switches twice, lets `check` look, and sees that an undo gives the same bytes back. */
function switchAndUndo(files, check) {
  const switched = project(files);
  const before = switched.contents();
  for (const build of ['first', 'second']) expect(switched.switch(build)).toMatchObject({ code: 0 });
  check(switched);
  switched.undo();
  expect(switched.contents()).toEqual(before);
}

describe('pnpm', () => {
  it.each(['', '{}', '{}\n', '# Nothing yet\n', '---\n', '# Why\n{}\n', 'packages:\n', 'packages: []\n'])(
    'of any version reads the overrides, where pnpm-workspace.yaml was %j',
    (settings) => {
      const files = { 'package.json': app, 'pnpm-workspace.yaml': settings };
      switchAndUndo(files, ({ manifest, read }) => {
        expect(manifest().pnpm.overrides).toEqual(overrides);
        expect(parse(read('pnpm-workspace.yaml'))).toEqual({ packages: expect.any(Array), overrides });
      });
    },
  );

  it.each([
    ['names pnpm 9', { packageManager: 'pnpm@9.15.0' }, {}, 'package.json'],
    ['names pnpm 10.5', { packageManager: 'pnpm@10.5.0' }, {}, 'pnpm-workspace.yaml'],
    ['is a fresh clone', {}, {}, 'package.json'],
    [
      'pnpm 11 installed',
      {},
      { 'node_modules/.modules.yaml': 'packageManager: pnpm@11.0.0' },
      'pnpm-workspace.yaml',
    ],
  ])('a single package that %s gets them in one file', (_, fields, files, file) => {
    const locked = { 'package.json': { ...app, ...fields }, 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" };
    switchAndUndo({ ...locked, ...files }, ({ contents }) => {
      const holders = Object.entries(contents()).filter(
        ([name, text]) => !name.includes('/') && text.includes('rxjs@7'),
      );
      expect(holders.map(([name]) => name)).toEqual([file]);
    });
  });

  it.each(['[]', 'null', 'words', 'overrides: 7', 'packages: ['])(
    'is refused, untouched, for %j',
    (settings) => {
      const { contents, ...command } = project({ 'package.json': app, 'pnpm-workspace.yaml': settings });
      const before = contents();
      expect(command.switch()).toEqual({ code: 1, text: expect.stringContaining('pnpm-workspace.yaml') });
      expect(contents()).toEqual(before);
    },
  );
});

describe('Yarn 4', () => {
  it.each([
    undefined,
    '{}\n',
    'nodeLinker: pnp\n',
    'plugins:\n',
    'plugins: [a.cjs]\n',
    'plugins:\n  # Ours\n  - path: a.cjs\n    spec: a\n\nnodeLinker: pnp\n',
    'plugins:\r\n- a.cjs\r\n',
  ])('gets its plugin, where .yarnrc.yml was %j', (settings) => {
    const files = { 'package.json': { ...app, packageManager: 'yarn@4.9.0' } };
    if (settings !== undefined) files['.yarnrc.yml'] = settings;
    switchAndUndo(files, ({ read }) => {
      const [ours, ...rest] = parse(read('.yarnrc.yml')).plugins;
      expect(read(ours)).toContain('reduceDependency');
      expect(rest).toEqual(parse(settings ?? '')?.plugins ?? []);
    });
  });
});

describe.each(['npm@10.0.0', 'pnpm@10.5.0'])('under %s', (packageManager) => {
  const vendored = (contents) =>
    Object.keys(contents()).flatMap((name) => /weirx-([a-z]+)-/.exec(name)?.[1] ?? []);

  it('only what the drop-in needs is vendored', () => {
    switchAndUndo({ 'package.json': { ...app, packageManager } }, ({ contents }) => {
      expect(vendored(contents).sort()).toEqual(['core', 'rxjs']);
    });
  });

  it("a native package moves along, and leaves the choice of others' packages to the project", () => {
    const dependencies = {
      ...app.dependencies,
      '@weirx/react': 'file:../weirx-react-1.0.0.tgz',
      react: '^19.0.0',
    };
    switchAndUndo({ 'package.json': { ...app, dependencies, packageManager } }, ({ contents, manifest }) => {
      expect(vendored(contents).sort()).toEqual(['core', 'react', 'rxjs']);
      expect(manifest().dependencies).toMatchObject({ '@weirx/react': tarballOf('react'), react: '^19.0.0' });
    });
  });
});
