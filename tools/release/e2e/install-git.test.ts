import { pathToFileURL } from 'node:url';
import { describe, expect, test, beforeAll } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { expectOneInstance, expectToRun, pipelines } from './pipelines.js';
import { installedIn, project, root, run } from './scratch.js';

const underUmbrella = (code) => code.replaceAll('@weirx/', 'weirx/');

describe.each([
  ['npm', ['npm', 'install', '--no-audit']],
  ['pnpm', ['pnpm', 'add', '--allow-build=weirx']],
])('the last commit, installed by %s from its git URL,', (manager, install) => {
  let app;
  beforeAll(async () => {
    app = project(manager);
    const commit = await run(root, ['git', 'rev-parse', 'HEAD']);
    await run(app, [...install, `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`]);
  });

  test('is one package', () => expect(installedIn(app)).toEqual(['weirx']));

  test('has every entry point', async () => {
    const entries = publishedPackages().flatMap(({ entries }) => entries);
    await expectOneInstance(
      app,
      entries.map(({ specifier }) => underUmbrella(specifier)),
    );
  });

  test.each(Object.keys(pipelines))('runs weirx/%s by import and by require, type-checked', async (name) => {
    await expectToRun(app, pipelines[name].map(underUmbrella));
  });
});
