import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { project, tarballOf } from './projects.js';

const dependencies = { rxjs: '^7.5.0' };
const unmarked = { name: 'thing', version: '1.0.0', dependencies };
const library = { ...unmarked, exports: './index.js' };

describe.each(['npm@10.0.0', 'pnpm@9.15.0', 'yarn@4.9.0'])('under %s', (packageManager) => {
  it('a library keeps the dependencies that its users install', () => {
    const own = { ...dependencies, '@weirx/ports': '^1.0.0' };
    const { manifest, contents, ...command } = project({
      'package.json': { ...library, dependencies: own, packageManager },
    });
    const before = contents();
    expect(command.switch().text).toContain('switched as a library');
    expect(manifest().dependencies).toEqual(own);
    expect(manifest().devDependencies).toEqual({
      '@weirx/core': tarballOf('core'),
      '@weirx/ports': tarballOf('ports'),
      rxjs: tarballOf('rxjs'),
    });
    command.undo();
    expect(contents()).toEqual(before);
  });
});

it.each([
  ['library', { main: 'dist/index.js' }],
  ['library', { files: ['dist'], scripts: { start: 'vite' } }],
  ['library', { bin: 'cli.js' }],
  ['application', {}],
  ['application', { main: 'server.js', scripts: { start: 'node .' } }],
  ['application', { main: 'index.js', scripts: { test: 'echo "Error: no test specified" && exit 1' } }],
])('a package that is not private is a %s with %j, and is told so', (kind, fields) => {
  const { manifest, ...command } = project({ 'package.json': { ...unmarked, ...fields } });
  expect(command.switch().text).toMatch(new RegExp(`switched as an? ${kind}`));
  expect(manifest().dependencies.rxjs).toEqual(kind === 'library' ? '^7.5.0' : tarballOf('rxjs'));
});

it('--as settles it, for later runs too', () => {
  const { manifest, run } = project({ 'package.json': library });
  run(['.']);
  run(['.', '--as', 'application']);
  run(['.'], 'second');
  expect(manifest().dependencies.rxjs).toEqual(tarballOf('rxjs'));
  expect(manifest()).not.toHaveProperty('devDependencies');
  expect(run(['.', '--as', 'plugin']).code).toBe(2);
});

it("a member's catalog stays, and an override of that very text reaches it", () => {
  const member = { ...library, dependencies: { rxjs: 'catalog:' } };
  const { manifest, read, ...command } = project({
    'package.json': { private: true },
    'pnpm-workspace.yaml': 'packages: [lib]\ncatalog:\n  rxjs: ^7.8.0\n',
    'lib/package.json': member,
  });
  command.switch();
  expect(manifest('lib')).toEqual(member);
  expect(parse(read('pnpm-workspace.yaml'))).toMatchObject({
    catalog: { rxjs: '^7.8.0' },
    overrides: { 'rxjs@catalog:': tarballOf('rxjs') },
  });
});

it("a member's tag becomes a range under npm, which no override would reach", () => {
  const { manifest, ...command } = project({
    'package.json': { private: true, workspaces: ['lib'] },
    'lib/package.json': { ...library, dependencies: { rxjs: 'latest' } },
  });
  command.switch();
  expect(manifest('lib').dependencies).toEqual({ rxjs: '^7.8.2' });
});

it.each([
  ['npm-shrinkwrap.json', { 'npm-shrinkwrap.json': {} }],
  ['Yarn 1', { 'yarn.lock': '# yarn lockfile v1\n' }],
])('a library with %s is refused, untouched', (reason, files) => {
  const { contents, ...command } = project({ 'package.json': library, ...files });
  const before = contents();
  expect(command.switch()).toEqual({ code: 1, text: expect.stringContaining(reason) });
  expect(contents()).toEqual(before);
});
