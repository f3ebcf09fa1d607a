import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { open } from './browser.js';

// The panel over a stranger's page: the packages' own ES modules, a hostile style sheet, and a strict policy.
const imports = JSON.stringify({
  imports: {
    '@weirx/core': '/weirx/core/dist/esm/index.js',
    '@weirx/core/engine': '/weirx/core/dist/esm/engine.js',
    '@weirx/subjects': '/weirx/subjects/dist/esm/index.js',
    '@weirx/multicast': '/weirx/multicast/dist/esm/index.js',
    '@weirx/inspect': '/weirx/inspect/dist/esm/index.js',
    '@weirx/inspect/panel': '/weirx/inspect/dist/esm/panel.js',
  },
});
const importsHash = createHash('sha256').update(imports).digest('base64');
const policy = `default-src 'none'; script-src 'self' 'sha256-${importsHash}'; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'`;

const app = `import { combineLatest, concatMap, fromEvent, map, NEVER, range } from '@weirx/core';
import { inspect } from '@weirx/inspect';
import { showPanel } from '@weirx/inspect/panel';
import { share } from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
window.violations = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
window.inspector = inspect({ stallAfter: 300, onWarning() {} });
window.panel = showPanel(inspector);
window.input = new Subject();
window.typed = input.pipe(map((value) => value)).subscribe();
const shared = input.pipe(map(() => 1), share());
combineLatest([shared, shared]).subscribe();
range(0, 1000).pipe(
  concatMap(() => NEVER, { prefetch: 40 }),
).subscribe();
window.keys = [];
document.addEventListener('keydown', ({ key }) => keys.push(key));`;
const siteOf = (text) => `app.js:${app.split('\n').findIndex((line) => line.includes(text)) + 1}`;

const files = {
  '/': `<!doctype html><link rel="stylesheet" href="/app.css"><script type="importmap">${imports}</script>
    <script type="module" src="/app.js"></script><button>Page</button>`,
  '/app.css':
    '* { font-size: 40px !important; color: red !important } html > :not(body) { display: none !important }',
  '/app.js': app,
};
const types = { js: 'text/javascript', css: 'text/css' };
let server;

beforeAll(async () => {
  server = createServer(({ url }, response) => {
    const body = /^\/weirx\/[\w/-]+\.js$/.test(url)
      ? readFileSync(new URL(url.replace('/weirx', '../node_modules/@weirx'), import.meta.url))
      : files[url];
    const type = types[url.split('.')[1]] ?? 'text/html';
    response
      .writeHead(body ? 200 : 404, { 'content-type': type, 'content-security-policy': policy })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void server.close());

async function openPanel(options) {
  const page = await open(`http://127.0.0.1:${server.address().port}/`, options);
  await page.getByRole('option').first().waitFor();
  const stages = page.getByRole('region', { name: 'Stages' }).getByRole('listitem');
  const choose = (text) =>
    page
      .getByRole('option')
      .filter({ hasText: siteOf(text) })
      .click();
  const names = () => expect.poll(() => stages.locator('b').allTextContents());
  const marbles = () => expect.poll(() => stages.nth(1).locator('.marble').allTextContents());
  return { page, stages, choose, names, marbles };
}

test('a warning leads to its pipeline, drawn with its queue and its pause, whatever the page’s styles', async () => {
  const { page, stages, names } = await openPanel();
  await page
    .getByRole('log')
    .getByRole('button', { name: siteOf('concatMap(()') })
    .click();
  await names().toEqual(['range', 'NEVER', 'concatMap', 'subscribe']);
  expect(await stages.nth(0).textContent()).toContain('paused by concatMap');
  expect(await stages.nth(2).textContent()).toContain('40 queued');
  expect(await page.locator('path.paused').count()).toBe(1);
  expect(await stages.first().evaluate((row) => getComputedStyle(row).fontSize)).toBe('13px');
  await page.screenshot({ path: 'dist/screenshots/panel-over-a-page.png' });
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('a shared stream is drawn once, and a filter narrows the list', async () => {
  const { page, choose, stages } = await openPanel();
  await choose('combineLatest([');
  await expect.poll(() => stages.locator('b', { hasText: 'map' }).count()).toBe(1);
  await page.screenshot({ path: 'dist/screenshots/panel-shared.png' });
  await page.getByLabel('Filter').fill('concatmap');
  expect(await page.getByRole('option').count()).toBe(1);
});

test('values arrive as moving marbles, and only ever as text', async () => {
  const { page, choose, marbles } = await openPanel();
  await choose('window.typed');
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    window.slides = 0;
    Element.prototype.animate = function (...parameters) {
      slides++;
      return animate.apply(this, parameters);
    };
    input.next(7);
    input.next('<img src=x>');
  });
  await marbles().toEqual(['7', expect.stringContaining('<img src=x>')]);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.evaluate(() => [slides > 0, violations])).toEqual([true, []]);
});

test('it works by keyboard, and the page hears none of its keys', async () => {
  const { page } = await openPanel();
  const chosen = () => page.getByRole('option', { selected: true }).textContent();
  const focused = () => page.locator(':focus').last().textContent();
  await page.getByRole('button', { name: 'Page' }).focus();
  await page.keyboard.press('Alt+Shift+W');
  await page.evaluate(() => (keys.length = 0));

  await page.keyboard.press('End');
  expect(await chosen()).toContain('concatMap');
  await page.keyboard.press('Home');
  expect(await chosen()).toContain(siteOf('window.typed'));
  await page.keyboard.press('ArrowDown');
  expect(await chosen()).not.toContain(siteOf('window.typed'));

  await page.keyboard.press('Escape');
  await expect.poll(focused).toBe('weirx inspector 1 warning');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Shift+Tab');
  expect(await focused()).toBe('Hide');
  expect(await page.evaluate(() => keys)).toEqual([]);
});

test('it takes no previews while it is hidden, and holds still while it is frozen', async () => {
  const { page, choose, marbles } = await openPanel();
  await page.getByRole('button', { name: 'Hide' }).click();
  await page.evaluate(() => input.next('unseen'));
  await page.getByRole('button', { name: 'weirx inspector' }).click();
  await choose('window.typed');
  await page.evaluate(() => input.next(1));
  await marbles().toEqual(['1']);

  await page.getByRole('button', { name: 'Freeze' }).click();
  await page.evaluate(() => input.next(2));
  await page.waitForTimeout(600);
  await marbles().toEqual(['1']);
  await page.getByRole('button', { name: 'Freeze' }).click();
  await marbles().toEqual(['1', '2']);
});

test('a pipeline leaves the list when it ends, and close() leaves nothing on the page', async () => {
  const { page } = await openPanel({ viewport: { width: 375, height: 700 } });
  const entry = page.getByRole('option').filter({ hasText: siteOf('window.typed') });
  expect(await entry.count()).toBe(1);
  await page.screenshot({ path: 'dist/screenshots/panel-375.png' });
  await page.evaluate(() => typed.unsubscribe());
  await expect.poll(() => entry.count()).toBe(0);

  await page.evaluate(() => inspector.stop());
  await page.getByText('The inspector has stopped').waitFor();
  await page.evaluate(() => panel.close());
  await page.keyboard.press('Alt+Shift+W');
  expect(await page.locator('weirx-inspector').count()).toBe(0);
});
