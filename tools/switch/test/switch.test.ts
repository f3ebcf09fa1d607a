import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { json, project, tarballOf } from './projects.js';

const app = { name: 'app', dependencies: { lodash: '^4.0.0', rxjs: '~7.8.0', tslib: '^2.0.0' } };
const yarnLock = `# yarn lockfile v1\n\n
old@^1.0.0:\n  version "1.0.0"\n  dependencies:\n    rxjs "^6.6.0"\n
rxjs@^6.6.0:\n  version "6.6.7"\n
rxjs@~7.8.0:\n  version "7.8.2"\n`;
const withOld = { ...app, dependencies: { old: '^1.0.0', rxjs: '~7.8.0' } };

describe('a switch', () => {
  it('adds the drop-in and its peers, and says what it changed and what to run', () => {
    const { manifest, contents, ...command } = project({ 'package.json': app });
    const { code, text } = command.switch();
    expect(code).toBe(0);
    expect(manifest().dependencies).toEqual({
      ...app.dependencies,
      '@weirx/core': tarballOf('core'),
      rxjs: tarballOf('rxjs'),
    });
    expect(contents()).toHaveProperty([manifest().dependencies.rxjs.replace('file:./', '')]);
    expect(text).toMatch(/- +"rxjs": "~7.8.0"/);
    expect(text).toMatch(/Next, run:\n.*\n {2}npm install$/);
  });

  it('overrides only RxJS 7 for pnpm, and keeps comments', () => {
    const settings = '# Why it is pinned\noverrides:\n  lodash: 4.17.21 # here\n';
    const { read, ...command } = project({ 'package.json': app, 'pnpm-workspace.yaml': settings });
    expect(command.switch().text).toContain('pnpm install');
    expect(parse(read('pnpm-workspace.yaml')).overrides).toEqual({
      lodash: '4.17.21',
      'rxjs@7': tarballOf('rxjs'),
      '@weirx/core': tarballOf('core'),
    });
    expect(read('pnpm-workspace.yaml')).toMatch(/^# Why it is pinned\n[^]*4.17.21 # here\n/);
  });

  it('exempts for Yarn a dependency that needs RxJS 6', () => {
    const { manifest, ...command } = project({ 'package.json': withOld, 'yarn.lock': yarnLock });
    command.switch();
    expect(Object.entries(manifest().resolutions)).toEqual([
      ['**/old/rxjs', '^6.6.0'],
      ['rxjs', tarballOf('rxjs')],
    ]);
  });

  it("takes npm's locked copies of RxJS 7 out, and leaves those of 6", () => {
    const packages = {
      'node_modules/old': {},
      'node_modules/old/node_modules/rxjs': { version: '6.6.7' },
      'node_modules/pinned': {},
      'node_modules/pinned/node_modules/rxjs': { version: '7.5.0' },
    };
    const { read, ...command } = project({ 'package.json': app, 'package-lock.json': { packages } });
    command.switch();
    expect(Object.keys(JSON.parse(read('package-lock.json')).packages)).toEqual(
      Object.keys(packages).slice(0, 3),
    );
  });

  it('goes to the root of a workspace, and leaves a member on RxJS 6', () => {
    const { manifest, run } = project({
      'package.json': { workspaces: ['apps/*'] },
      'apps/new/package.json': app,
      'apps/old/package.json': { dependencies: { rxjs: '^6.6.0' } },
    });
    expect(run(['apps/new']).text).toContain('apps/old/package.json stays on rxjs ^6.6.0');
    expect(manifest().dependencies.rxjs).toEqual(tarballOf('rxjs'));
    expect(manifest('apps/old').dependencies).toEqual({ rxjs: '^6.6.0' });
  });
});

const layouts = {
  tabs: JSON.stringify(app, null, '\t'),
  'four spaces and CRLF': `${JSON.stringify(app, null, 4)}\n`.replaceAll('\n', '\r\n'),
  'a byte order mark': `\uFEFF${json(app)}`,
  'one line': JSON.stringify(app),
  'an empty table of overrides': json({ ...app, overrides: {} }),
  'an override of its own': json({ ...app, overrides: { rxjs: '7.8.1' } }),
};

describe.each(Object.entries(layouts))('a package.json with %s', (_, text) => {
  it.each(['npm', 'pnpm', 'yarn'])('comes back byte for byte after two switches for %s', (manager) => {
    const { contents, run, undo } = project({ 'package.json': text });
    const before = contents();
    for (const build of ['first', 'second']) expect(run(['.', '--manager', manager], build).code).toBe(0);
    expect(contents()).not.toEqual(before);
    expect(undo().code).toBe(0);
    expect(contents()).toEqual(before);
  });
});

it('new lines follow the layout of the file', () => {
  const { read, manifest, ...command } = project({ 'package.json': layouts['four spaces and CRLF'] });
  command.switch();
  expect(read('package.json')).toBe(`${JSON.stringify(manifest(), null, 4)}\n`.replaceAll('\n', '\r\n'));
});

describe('a second run', () => {
  it('changes nothing with the same build', () => {
    const { contents, ...command } = project({ 'package.json': app });
    command.switch();
    const before = contents();
    expect(command.switch().text).toMatch(/^Nothing to change/);
    expect(contents()).toEqual(before);
  });

  it('replaces the tarballs with those of a new build', () => {
    const { contents, manifest, ...command } = project({ 'package.json': app });
    command.switch();
    const old = manifest().dependencies.rxjs;
    command.switch('second');
    expect(manifest().dependencies.rxjs).not.toBe(old);
    expect(Object.keys(contents()).filter((name) => name.endsWith('.tgz'))).toHaveLength(2);
  });

  it('upgrades a project that was switched by hand, with its native packages', () => {
    const dependencies = Object.fromEntries(
      ['rxjs', '@weirx/core', '@weirx/ports'].map((name) => [
        name,
        `file:./vendor/weirx-${name.replace('@weirx/', '')}-1.0.0.tgz`,
      ]),
    );
    const { manifest, ...command } = project({
      'package.json': { dependencies, overrides: { rxjs: '$rxjs' } },
    });
    command.switch();
    expect(Object.values(manifest().dependencies)).toEqual(['rxjs', 'core', 'ports'].map(tarballOf));
    expect(manifest().overrides).not.toHaveProperty('rxjs');
  });
});

describe('undo', () => {
  it('keeps what has been changed since', () => {
    const { manifest, write, read, ...command } = project({ 'package.json': app });
    command.switch();
    write('package.json', read('package.json').replace('^4.0.0', '^5.0.0'));
    command.undo();
    expect(manifest()).toEqual({ ...app, dependencies: { ...app.dependencies, lodash: '^5.0.0' } });
  });

  it('is heard when npm keeps the flag for itself', () => {
    const { manifest, run } = project({ 'package.json': app });
    run(['.']);
    run(['.'], 'first', { npm_config_undo: 'true' });
    expect(manifest()).toEqual(app);
  });
});

it.each([
  ['is on RxJS 6', { 'package.json': { dependencies: { rxjs: '^6.6.0' } } }, /asks for rxjs \^6.6.0/],
  ['is on RxJS 8', { 'package.json': { dependencies: { rxjs: '8.0.0-alpha.14' } } }, /asks for rxjs 8/],
  [
    'allows 7 and has 6',
    {
      'package.json': { dependencies: { rxjs: '>=6' } },
      'node_modules/rxjs/package.json': { version: '6.6.7' },
    },
    /and has 6.6.7/,
  ],
  ['forces RxJS 6', { 'package.json': { ...app, overrides: { rxjs: '6.6.7' } } }, /forces rxjs 6.6.7/],
  ['has no RxJS', { 'package.json': {} }, /does not depend on rxjs/],
  ['has no package.json', {}, /no package.json/],
  ['has a broken package.json', { 'package.json': '{ "name": ' }, /is not valid JSON/],
  ['has two lockfiles', { 'package.json': app, 'package-lock.json': {}, 'yarn.lock': '' }, /--manager/],
  ['uses Bun', { 'package.json': app, 'bun.lock': '' }, /not bun/],
])('a project that %s is refused, untouched', (_, files, reason) => {
  const { contents, ...command } = project(files);
  const before = contents();
  expect(command.switch()).toEqual({ code: 1, text: expect.stringMatching(reason) });
  expect(contents()).toEqual(before);
});
