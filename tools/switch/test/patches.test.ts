import { describe, expect, it } from 'vitest';
import { project } from './projects.js';

const app = { dependencies: { rxjs: '^7.8.1' } };

const ways = {
  "pnpm's package.json": (version) => ({
    'package.json': { ...app, pnpm: { patchedDependencies: { [`rxjs@${version}`]: 'patches/rxjs.patch' } } },
  }),
  'pnpm-workspace.yaml': (version) => ({
    'pnpm-workspace.yaml': `patchedDependencies:\n  rxjs@${version}: patches/rxjs.patch\n`,
  }),
  "Yarn's resolutions": (version) => ({
    'package.json': {
      ...app,
      resolutions: { [`rxjs@npm:${version}`]: `patch:rxjs@npm%3A%5E${version}#./a.patch` },
    },
  }),
  "a member's dependency": (version) => ({
    'package.json': { ...app, workspaces: ['a'] },
    'a/package.json': { dependencies: { alias: `patch:rxjs@npm%3A${version}#~/a.patch` } },
  }),
  'patch-package': (version) => ({ [`patches/rxjs+${version}.patch`]: '' }),
  'patch-package, for a nested copy in a folder of choice': (version) => ({
    'package.json': { ...app, scripts: { postinstall: 'patch-package --patch-dir fixes' } },
    [`fixes/old++rxjs+${version}+001+first.patch`]: '',
  }),
};

describe.each(Object.entries(ways))('a patch by %s', (_, filesFor) => {
  it('of RxJS 7 is refused, untouched', () => {
    const { contents, ...command } = project({ 'package.json': app, ...filesFor('7.8.1') });
    const before = contents();
    expect(command.switch()).toEqual({ code: 1, text: expect.stringContaining('patches RxJS') });
    expect(contents()).toEqual(before);
  });

  it('of RxJS 6 is no obstacle', () => {
    expect(project({ 'package.json': app, ...filesFor('6.6.7') }).switch().code).toBe(0);
  });
});

it("another package's patch is no obstacle", () => {
  const files = {
    'package.json': app,
    'patches/@vueuse+rxjs+7.0.0.patch': '',
    'patches/rxjs-spy+7.0.0.patch': '',
  };
  expect(project(files).switch().code).toBe(0);
});
