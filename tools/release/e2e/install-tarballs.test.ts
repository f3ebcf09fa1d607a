import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectDeepPaths } from './deep-paths.js';
import { expectOneInstance, expectToRun, pipelines } from './pipelines.js';
import { installedIn, project, root, run, scratch } from './scratch.js';
import { npmInstall, packages, tarballIn, withPeers } from './tarballs.js';
import { companions, packThirdParty, thirdPartyNeeds } from './third-party.js';

const tarball = (name) => tarballIn(scratch, name);

beforeAll(() => run(root, [process.execPath, 'scripts/pack.mjs', scratch]));

describe.each(packages.map((each) => [each.manifest.name, each]))(
  '%s',
  (name, { folder, manifest, entries }) => {
    test('installs with its peers alone, and runs by import and by require, type-checked', async () => {
      const app = project(folder);
      const needs = thirdPartyNeeds(manifest);
      await run(app, [
        ...npmInstall,
        ...withPeers(name).map(tarball),
        ...(await packThirdParty(folder, needs)),
      ]);
      expect(installedIn(app)).toEqual([...withPeers(name), ...needs].sort());
      if (folder in companions)
        await run(app, [...npmInstall, ...(await packThirdParty(folder, companions[folder]))]);
      await expectToRun(app, pipelines[folder]);

      await run(app, [...npmInstall, ...withPeers(name, { optional: true }).map(tarball)]);
      await expectOneInstance(
        app,
        entries.map(({ specifier }) => specifier),
      );
    });

    test("holds its build, its subpaths' stubs, source, licence, README and changelog, and no more", async () => {
      const stubs = Object.keys(manifest.exports).flatMap((subpath) => subpath.split('/')[1] ?? []);
      const files = (await run(scratch, ['tar', '-tzf', tarball(name)])).split('\n');
      expect(new Set(files.map((file) => file.split('/')[1]))).toEqual(
        new Set(['CHANGELOG.md', 'LICENSE', 'README.md', 'dist', 'package.json', 'src', ...stubs]),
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
  },
);

test('pnpm installs the tarballs too', async () => {
  const app = project('pnpm');
  await run(app, ['pnpm', 'add', '--offline', ...withPeers('@weirx/multicast').map(tarball)]);
  await expectToRun(app, pipelines.multicast);
});

test('the drop-in has its deep paths, under the name rxjs', async () => {
  const peers = withPeers('@weirx/rxjs').filter((name) => name !== '@weirx/rxjs');
  const app = project('deep-paths');
  await run(app, [...npmInstall, `rxjs@file:${tarball('@weirx/rxjs')}`, ...peers.map(tarball)]);
  await expectDeepPaths(app, 'rxjs');
});
