import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { expectDeepPaths } from './deep-paths.js';
import { expectOneInstance, expectToRun, pipelines } from './pipelines.js';
import { installedIn, project, root, run } from './scratch.js';
import { companions } from './third-party.js';

const umbrella = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const underUmbrella = (code) => code.replaceAll('@weirx/', 'weirx/');

describe.each(['npm', 'pnpm'])('the last commit, installed by %s from its git URL,', (manager) => {
  const add = manager === 'npm' ? ['npm', 'install', '--no-audit'] : ['pnpm', 'add'];
  let app, installed;
  beforeAll(async () => {
    app = project(manager);
    const commit = await run(root, ['git', 'rev-parse', 'HEAD']);
    const url = `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`;
    // pnpm builds only what a project lists.
    writeFileSync(join(app, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n  - 'weirx@${url}'\n`);
    await run(app, [...add, url]);
    installed = installedIn(app);
    await run(app, [...add, ...Object.keys(umbrella.peerDependencies), ...Object.values(companions).flat()]);
  });

  test('is one package, with its dependencies and without its optional peers', () => {
    // pnpm shows a project only what it has asked for.
    expect(installed).toEqual([...(manager === 'npm' ? Object.keys(umbrella.dependencies) : []), 'weirx']);
  });

  test('has every entry point', async () => {
    const entries = publishedPackages().flatMap(({ entries }) => entries);
    await expectOneInstance(
      app,
      entries.map(({ specifier }) => underUmbrella(specifier)),
    );
  });

  test("has the drop-in's deep paths", () => expectDeepPaths(app, 'weirx/rxjs'));

  test.each(Object.keys(pipelines))('runs weirx/%s by import and by require, type-checked', async (name) => {
    await expectToRun(app, pipelines[name].map(underUmbrella));
  });
});
