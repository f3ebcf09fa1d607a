import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { open, screenshot } from './browser.js';
import { panelOf, press } from './panel-driver.js';
import { staticSite } from './static-site.js';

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
const policy = `default-src 'none'; script-src 'self' 'sha256-${importsHash}'; style-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types 'none'`;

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
  '/': `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/app.css"><script type="importmap">${imports}</script>
    <script type="module" src="/app.js"></script><button>Page</button>`,
  '/app.css':
    '* { font-size: 40px !important; color: red !important } html > :not(body) { display: none !important }',
  '/app.js': app,
};
const address = staticSite(files, policy);

async function openPanel(viewport) {
  const page = await open(address(), viewport);
  const panel = await panelOf(page);
  return {
    ...panel,
    page,
    choose: (text) => panel.choose(siteOf(text)),
    names: () => panel.texts(`${panel.stageRows} b`),
    marbles: () => panel.texts(`${panel.stageRows}:nth-child(2) .marble`),
  };
}

test('a warning leads to its pipeline, drawn with its queue and its pause, whatever the page’s styles', async () => {
  const { page, click, names, textsOf, inside, stageRows } = await openPanel();
  await click('[role=log] button', siteOf('concatMap(()'));
  await names().toEqual(['range', 'NEVER', 'concatMap', 'subscribe']);
  const stages = await textsOf(stageRows);
  expect(stages[0]).toContain('paused by concatMap');
  expect(stages[2]).toContain('40 queued');
  expect(await textsOf('path.paused')).toHaveLength(1);
  expect(await page.$eval(inside(stageRows), (row) => getComputedStyle(row).fontSize)).toBe('13px');
  await screenshot(page, 'panel-over-a-page');
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('a shared stream is drawn once, and a filter narrows the list', async () => {
  const { page, choose, names, texts, inside } = await openPanel();
  await choose('combineLatest([');
  await names().toEqual(['Subject', 'map', 'share', 'combineLatest', 'subscribe']);
  await screenshot(page, 'panel-shared');
  await page.type(inside('[aria-label=Filter]'), 'concatmap');
  await texts('[role=option]').toHaveLength(1);
});

test('a filter that matches nothing says so, and can be cleared', async () => {
  const { page, click, texts, textsOf, inside } = await openPanel();
  await page.type(inside('[aria-label=Filter]'), 'zebra');
  await texts('[role=status]').toEqual([expect.stringMatching(/^None of the 4 pipelines .* “zebra”/)]);
  expect(await textsOf('.note')).toEqual(['']);
  await screenshot(page, 'panel-no-match');
  await click('button', 'Clear the filter');
  await texts('[role=option]').toHaveLength(4);
  expect(await textsOf('[role=status]')).toEqual(['']);
});

test.each([
  [320, 568],
  [375, 700],
  [660, 700],
  [740, 360],
  [900, 700],
])('nothing is cut off or scrolls sideways in a window of %i by %i', async (width, height) => {
  const { page, click, names, inside } = await openPanel({ width, height });
  await click('[role=log] button');
  await names().toContain('concatMap');
  await screenshot(page, `panel-${width}`);
  const faults = await page.$eval(inside('.dashboard'), (dashboard) => {
    const all = (selector) => [...dashboard.querySelectorAll(selector)];
    const tooWide = all(
      'header, h2, header button, ul, .graph, .warnings, .stage b, ul b, .figures *, .queue',
    ).filter(
      (each) => each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > innerWidth,
    );
    const tooLow = all('ul, .graph').filter(
      (each) => each.clientHeight < each.querySelector('li').offsetHeight,
    );
    return [...tooWide, ...tooLow].map((each) => `${each.localName}.${each.className} ${each.textContent}`);
  });
  expect(faults).toEqual([]);
});

test('values arrive as moving marbles, and only ever as text', async () => {
  const { page, choose, marbles, textsOf } = await openPanel();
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
  expect(await textsOf('img')).toEqual([]);
  expect(await page.evaluate(() => [slides > 0, violations])).toEqual([true, []]);
});

test('it works by keyboard, and the page hears none of its keys', async () => {
  const { page, texts, textsOf, focused } = await openPanel();
  const chosen = async () => (await textsOf('[aria-selected=true]'))[0];
  await texts('[role=log] p').toHaveLength(1);
  await page.focus('button');
  await press(page, 'Alt', 'Shift', 'W');
  await page.evaluate(() => (keys.length = 0));

  await press(page, 'End');
  expect(await chosen()).toContain('concatMap');
  await press(page, 'Home');
  expect(await chosen()).toContain(siteOf('window.typed'));
  await press(page, 'ArrowDown');
  expect(await chosen()).not.toContain(siteOf('window.typed'));

  await press(page, 'Escape');
  await expect.poll(focused).toBe('weirx inspector 1 warning');
  await press(page, 'Enter');
  await press(page, 'Shift', 'Tab');
  await press(page, 'Shift', 'Tab');
  expect(await focused()).toBe('Hide');
  expect(await page.evaluate(() => keys)).toEqual([]);
});

test('it takes no previews while it is hidden, and holds still while it is frozen', async () => {
  const { page, click, choose, marbles } = await openPanel();
  await click('button', 'Hide');
  await page.evaluate(() => input.next('unseen'));
  await click('button', 'weirx inspector');
  await choose('window.typed');
  await page.evaluate(() => input.next(1));
  await marbles().toEqual(['1']);

  await click('button', 'Freeze');
  await page.evaluate(() => input.next(2));
  await new Promise((resolve) => setTimeout(resolve, 600));
  await marbles().toEqual(['1']);
  await click('button', 'Freeze');
  await marbles().toEqual(['1', '2']);
});

test('a pipeline leaves the list when it ends, and close() leaves nothing on the page', async () => {
  const { page, texts } = await openPanel();
  const entry = expect.stringContaining(siteOf('window.typed'));
  await texts('[role=option]').toContainEqual(entry);
  await page.evaluate(() => typed.unsubscribe());
  await texts('[role=option]').not.toContainEqual(entry);

  await page.evaluate(() => inspector.stop());
  await texts('.summary').toEqual(['The inspector has stopped']);
  await page.evaluate(() => panel.close());
  await press(page, 'Alt', 'Shift', 'W');
  expect(await page.$('weirx-inspector')).toBeNull();
});
