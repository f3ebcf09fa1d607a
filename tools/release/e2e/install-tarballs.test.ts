import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { expectOneInstance, expectToRun, pipelines } from './pipelines.js';
import { installedIn, project, root, run, scratch } from './scratch.js';

const packages = publishedPackages();
const byName = new Map(packages.map((each) => [each.manifest.name, each]));
const tarball = (name) => {
  const { folder, manifest } = byName.get(name);
  return join(scratch, `weirx-${folder}-${manifest.version}.tgz`);
};
// With no registry to ask, a package that wanted anything else would fail to install.
const npmInstall = ['npm', 'install', '--offline', '--no-audit', '--cache', join(scratch, 'npm-cache')];

function withPeers(name, { optional = false } = {}) {
  const { peerDependencies = {}, peerDependenciesMeta = {} } = byName.get(name).manifest;
  const peers = Object.keys(peerDependencies).filter(
    (peer) => optional || !peerDependenciesMeta[peer]?.optional,
  );
  return [...new Set([name, ...peers.flatMap((peer) => withPeers(peer))])].sort();
}

beforeAll(() => run(root, [process.execPath, 'scripts/pack.mjs', scratch]));

describe.each(packages.map((each) => [each.manifest.name, each]))('%s', (name, { folder, entries }) => {
  test('installs with its peers alone, and runs by import and by require, type-checked', async () => {
    const app = project(folder);
    await run(app, [...npmInstall, ...withPeers(name).map(tarball)]);
    expect(installedIn(app)).toEqual(withPeers(name));
    await expectToRun(app, pipelines[folder]);

    await run(app, [...npmInstall, ...withPeers(name, { optional: true }).map(tarball)]);
    await expectOneInstance(
      app,
      entries.map(({ specifier }) => specifier),
    );
  });

  test('holds its build, source, licence, README and changelog, and no more', async () => {
    const files = (await run(scratch, ['tar', '-tzf', tarball(name)])).split('\n');
    expect(new Set(files.map((file) => file.split('/')[1]))).toEqual(
      new Set(['CHANGELOG.md', 'LICENSE', 'README.md', 'dist', 'package.json', 'src']),
    );
  });

  test('is clean to publint and arethetypeswrong', async () => {
    const bin = (tool) => join(root, 'tools/release/node_modules/.bin', tool);
    expect(
      await run(scratch, [bin('publint'), 'run', tarball(name), '--strict', '--level', 'warning']),
    ).toContain('All good');
    expect(await run(scratch, [bin('attw'), tarball(name), '--no-definitely-typed'])).toContain(
      'No problems found',
    );
  });
});

test('pnpm installs the tarballs too', async () => {
  const app = project('pnpm');
  await run(app, ['pnpm', 'add', '--offline', ...withPeers('@weirx/multicast').map(tarball)]);
  await expectToRun(app, pipelines.multicast);
});

describe('in place of rxjs, under a library that depends on it', () => {
  const peers = withPeers('@weirx/rxjs', { optional: true }).filter((name) => name !== '@weirx/rxjs');
  const dependencies = {
    ...Object.fromEntries(peers.map((name) => [name, `file:${tarball(name)}`])),
    rxjs: `file:${tarball('@weirx/rxjs')}`,
    library: `file:${join(scratch, 'library-1.0.0.tgz')}`,
  };
  const script = `console.log(require('library') instanceof require('@weirx/core').Observable)`;

  beforeAll(async () => {
    const library = project('library', {
      name: 'library',
      version: '1.0.0',
      dependencies: { rxjs: '^7.8.0' },
    });
    writeFileSync(join(library, 'index.js'), `module.exports = require('rxjs').of(1);`);
    await run(library, ['npm', 'pack', '--pack-destination', scratch]);
  });

  test('with npm', async () => {
    const app = project('npm-alias', { dependencies, overrides: { rxjs: '$rxjs' } });
    await run(app, npmInstall);
    expect(await run(app, [process.execPath, '--eval', script])).toBe('true');
  });

  test('with pnpm', async () => {
    const app = project('pnpm-alias', { dependencies });
    writeFileSync(join(app, 'pnpm-workspace.yaml'), `overrides:\n  rxjs: ${dependencies.rxjs}\n`);
    await run(app, ['pnpm', 'install', '--offline']);
    expect(await run(app, [process.execPath, '--eval', script])).toBe('true');
  });
});
