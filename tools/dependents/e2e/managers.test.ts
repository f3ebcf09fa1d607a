import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run } from '../../release/e2e/scratch.js';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { copyOf, install, node, runSwitch } from './projects.js';

const before = 'rxjs 7; rxjs 7; rxjs 7; rxjs 6';
const switched = '@weirx/rxjs 7; @weirx/rxjs 7; @weirx/rxjs 7; rxjs 6';
const whichRxjs = (project) => node(project, 'which-rxjs.cjs');
const manifestOf = (project) => readFileSync(join(project, 'package.json'), 'utf8');

test.each(Object.keys(install))('an installed project goes over and back with %s', async (manager) => {
  const project = copyOf('mixed', manager);
  await install[manager](project);
  const manifest = manifestOf(project);
  expect(await whichRxjs(project)).toBe(before);

  await runSwitch(project);
  await install[manager](project);
  expect(await whichRxjs(project)).toBe(switched);
  expect(await runSwitch(project)).toMatch(/^Nothing to change/);

  await runSwitch(project, '--undo');
  expect(manifestOf(project)).toBe(manifest);
  expect(existsSync(join(project, 'vendor'))).toBe(false);
  await install[manager](project);
  expect(await whichRxjs(project)).toBe(before);
});

test('a project that was switched by hand is upgraded', async () => {
  const project = copyOf('mixed', 'by-hand');
  await run(root, [process.execPath, 'scripts/pack.mjs', join(project, 'vendor')]);
  const manifest = JSON.parse(manifestOf(project));
  for (const { folder, manifest: packed } of publishedPackages()) {
    const name = folder === 'rxjs' ? folder : packed.name;
    manifest.dependencies[name] = `file:./vendor/weirx-${folder}-${packed.version}.tgz`;
  }
  writeFileSync(join(project, 'package.json'), JSON.stringify({ ...manifest, overrides: { rxjs: '$rxjs' } }));
  await install.npm(project);

  await runSwitch(project);
  await install.npm(project);
  expect(await whichRxjs(project)).toBe(switched);
  expect(manifestOf(project)).not.toMatch(/vendor\/weirx-/);
});
