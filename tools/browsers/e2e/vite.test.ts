// An application in TypeScript, served as its author would serve it.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { browserName, open, screenshot } from './browser.js';
import { panelOf } from './panel-driver.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const loopback = { host: '127.0.0.1', port: 0 };

/** The `file:line` of the line that ends in the comment `@mark`. */
function at(mark) {
  return ['main.ts', 'orders.ts'].flatMap((file) =>
    readFileSync(here(`vite-app/src/${file}`), 'utf8')
      .split('\n')
      .flatMap((line, index) => (line.endsWith(`// @${mark}`) ? `${file}:${index + 1}` : [])),
  )[0];
}

function copied(from, to) {
  for (const part of ['package.json', 'dist']) cpSync(join(from, part), join(to, part), { recursive: true });
}

function project(install) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'weirx-vite-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  cpSync(here('vite-app'), root, { recursive: true });
  mkdirSync(join(root, 'node_modules/@weirx'), { recursive: true });
  for (const name of ['core', 'inspect', 'multicast', 'rxjs', 'schedulers', 'subjects'])
    install(realpathSync(here(`../node_modules/@weirx/${name}`)), join(root, 'node_modules/@weirx', name));
  return { root, logLevel: 'warn' };
}

async function developed(config) {
  const fs = { allow: [config.root, here('../../../packages')] };
  return (await createServer({ ...config, server: { ...loopback, fs } })).listen();
}

async function built(config) {
  await build({ ...config, build: { minify: false, sourcemap: true } });
  return preview({ ...config, preview: loopback });
}

test.each([
  ['the development server', copied, developed],
  ['the development server, with linked packages', symlinkSync, developed],
  ['a build with source maps', copied, built],
])('under %s, each place is the line that was written', async (_, install, serve) => {
  const server = await serve(project(install));
  onTestFinished(() => server.close());
  const [address] = server.resolvedUrls.local;
  const page = await open(address);
  const panel = await panelOf(page);
  const short = (text) => text.replaceAll(`${address}src/`, '');

  const { report, trail, ranMeanwhile } = await page.evaluate(() => ({ ...seen, error: null }));
  expect(ranMeanwhile).toEqual([]);
  const places = short(report)
    .split('\n')
    .flatMap((line) => /^\W*(\w+) .* (\S+:\d+)$/.exec(line)?.slice(1).join(' ') ?? []);
  const named = (name, mark = name) => `${name} ${at(mark)}`;
  expect(places, report).toEqual([
    ...['share', 'fromEvent', 'map', 'mergeMap'].map((name) => named(name)),
    named('subscribe', 'orders'),
    ...['subscribe', 'range', 'concatMap'].map((name) => named(name)),
    named('subscribe', 'search'),
    ...['Subject', 'switchMap'].map((name) => named(name)),
    named('inner', 'switchMap'),
  ]);
  const wantedTrail = `raised in first (${at('first')})\n    subscribed at ${at('failing')}`;
  // Firefox cannot read a map at once without letting other code run, so the stack is corrected in a later task.
  if (browserName !== 'firefox') expect(short(trail)).toContain(wantedTrail);
  await expect.poll(async () => short(await page.evaluate(() => seen.error.stack))).toContain(wantedTrail);

  await expect
    .poll(async () => (await page.evaluate(() => warnings)).map(short))
    .toEqual([
      expect.stringContaining(`lost ${at('groupBy')} A group of groupBy (${at('groupBy')})`),
      expect.stringContaining(
        `stall ${at('concatMap')} concatMap (${at('concatMap')}) has held range (${at('range')})`,
      ),
    ]);

  await page.click('button');
  await panel.choose(at('orders'));
  await panel
    .texts('.stage')
    .toEqual([
      `fromEvent${at('fromEvent')}`,
      `map${at('map')}`,
      `timer${at('mergeMap')} · inner`,
      `mergeMap${at('mergeMap')}`,
      `share${at('share')}`,
      `subscribe${at('orders')}`,
    ]);
  await screenshot(page, 'vite');
});
