import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';
import { bytesOfRx, serve } from './angular-build.js';
import { copyOf, install, node, runSwitch } from './projects.js';

const project = copyOf('angular');
const ng = (...args) => node(project, 'node_modules/@angular/cli/bin/ng.js', ...args);
const build = (name, ...flags) => ng('build', '--output-path', name, ...flags);

function addDependency(name) {
  const file = join(project, 'package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  manifest.devDependencies[name] = '*';
  writeFileSync(file, JSON.stringify(manifest, null, 2));
}

let browser;
beforeAll(async () => {
  await install.npm(project);
  await build('rxjs');
  addDependency('@weirx/inspect');
  await runSwitch(project);
  await install.npm(project);
  await build('drop-in');
  await build(
    'inspected',
    '--browser',
    'src/inspected.ts',
    '--ts-config',
    'tsconfig.inspected.json',
    '--optimization=false',
  );
  browser = await chromium.launch(chromiumOptions());
});
afterAll(() => browser?.close());

/** Serves a build and opens it. An error on the page fails the test. */
async function open(name, path) {
  const server = await serve(join(project, name));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (line) => line.text().startsWith('ERROR') && errors.push(line.text()));
  onTestFinished(async () => {
    await page.close();
    server.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.address + path);
  return { page, server, shows: (selector) => expect.poll(() => page.locator(selector).allTextContents()) };
}

async function searchAndFollow({ page, server, shows }) {
  await page.fill('input', 'slow');
  await expect.poll(() => server.searches).toEqual(['slow']);
  await page.fill('input', 'broken');
  await shows('li a').toEqual(['failed']);
  await expect.poll(() => server.abandoned).toEqual(['slow']);
  expect(server.searches).toEqual(['slow', 'broken', 'broken']);

  await page.fill('input', 'Da1');
  await shows('output').toEqual(['INVALID']);
  await page.fill('input', 'Da');
  await shows('output').toEqual(['VALID']);
  await shows('li a').toEqual(['Danube', 'Dart']);
  await page.click('text=Dart');
  await shows('h1').toEqual(['Dart, 75 km']);

  await page.click('text=Styx');
  await shows('h1').toEqual(['Search']);
  expect(page.url()).toContain('unknown=Styx');
}

describe.each(['rxjs', 'drop-in'])('on %s', (name) => {
  describe.each([
    ['without the zone plugin', '', 'sending,sending'],
    ['with the zone plugin', '?zone-plugin', 'subscribing,subscribing'],
  ])('%s', (_, query, zones) => {
    test('forms, requests, signals and routes work', async () => {
      await searchAndFollow(await open(name, `/${query}`));
    });

    test(`observers are called in the zones ${zones}`, async () => {
      const { shows } = await open(name, `/zones${query}`);
      await shows('output').toEqual([zones]);
    });
  });
});

test('the inspector sees its pipelines, and finds nothing wrong', async () => {
  const visit = await open('inspected', '/');
  await searchAndFollow(visit);
  await visit.page.waitForTimeout(1500);
  const { report, warnings } = await visit.page.evaluate('inspected()');
  expect(report).toMatch(/debounceTime/);
  expect(warnings).toEqual([]);
});

test('the guide states what the switch costs in bytes', () => {
  const [rxjs, dropIn] = ['rxjs', 'drop-in'].map((name) => bytesOfRx(join(project, name)) / 1000);
  const guide = readFileSync(new URL('../../../docs/migrating.md', import.meta.url), 'utf8');
  const stated = /(\d+) kB\s+against\s+RxJS's\s+(\d+) kB/.exec(guide);
  const message = `The build has ${dropIn} kB against ${rxjs} kB`;
  expect(Math.abs(stated?.[1] - dropIn), message).toBeLessThan(1);
  expect(Math.abs(stated[2] - rxjs), message).toBeLessThan(1);
});

test('ng add finds a version of a library whose peer is RxJS 7', async () => {
  await ng('add', '@ngrx/signals', '--skip-confirmation');
  expect(await node(project, '--print', "require('@ngrx/signals/package.json').version")).toMatch(/^21\./);
  expect(await node(project, '--print', "require('rxjs/package.json').name")).toBe('@weirx/rxjs');
});
