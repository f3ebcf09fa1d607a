import * as fs from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';
import { line } from '../test/log-lines.js';
import { scratchFolder } from '../test/scratch-folder.js';
import { serving, until } from './running-demo.js';

let browser;
beforeAll(async () => void (browser = await chromium.launch(chromiumOptions())), 60_000);
afterAll(() => browser.close());

async function tab(url, width = 1200) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  onTestFinished(() => page.close());
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(url);
  const shows = (selector, wanted) =>
    until(async () => expect(await page.locator(selector).allInnerTexts()).toEqual(wanted));
  const counts = (requests) => shows('.totals div:first-child dd', [requests.toLocaleString('en-US')]);
  return { page, faults, shows, counts };
}

async function watching(content = '') {
  const at = scratchFolder();
  fs.writeFileSync(at('log'), content);
  const append = (text, name = 'log') => fs.appendFileSync(at(name), text);
  return { at, append, demo: await serving(at('log'), '--json') };
}

it('plays the sample, draws it, and fits a phone', async () => {
  const { page, faults, shows } = await tab((await serving()).url, 320);
  await shows('.link', ['Live']);
  await page.getByRole('region', { name: 'Alerts' }).getByText('Cooling').first().waitFor();
  const requests = () => page.locator('.totals dd').first().innerText();
  const before = await requests();
  await until(async () => expect(await requests()).not.toBe(before));

  const colours = await page.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Uint32Array(data.buffer);
    const near = ([red, blue]) =>
      pixels.some((pixel) => Math.hypot((pixel & 255) - red, ((pixel >> 16) & 255) - blue) < 30);
    return { requests: near([0x6a, 0xe8]), errors: near([0xd0, 0x3c]) };
  });
  expect(colours).toEqual({ requests: true, errors: true });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(faults).toEqual([]);
});

it('counts each line once while the log is written, rotated and truncated', async () => {
  const { at, append, demo } = await watching();
  const { counts, shows, faults } = await tab(demo.url);
  await counts(0);

  let written = 0;
  const lines = (count) =>
    Array.from({ length: count }, () => line({ at: written / 100, path: `/${written++}` })).join('');
  for (let round = 1; round <= 3; round++) {
    const text = lines(1000);
    append(text.slice(0, -2));
    await counts(written - 1);
    fs.renameSync(at('log'), at(`log.${round}`));
    append(lines(500));
    append(text.slice(-2), `log.${round}`);
    await counts(written);

    append(lines(300));
    fs.copyFileSync(at('log'), at(`log-copy.${round}`));
    fs.truncateSync(at('log'));
    append(lines(900));
    await counts(written);
  }
  await shows('.lines li:first-child code', [`GET /${written - 1} HTTP/1.1`]);
  expect(faults).toEqual([]);
  const report = JSON.parse((await demo.interrupt()).out);
  expect(report).toMatchObject({ requests: written, bytes: written * 10, skipped: 0 });
  expect(report.topPaths[0].count).toBe(1);
});

it('sends a stalled tab nothing, keeps the other going, and brings the first up to date when it wakes', async () => {
  const { append, demo } = await watching(line());
  const [stalled, awake] = [await tab('about:blank'), await tab(demo.url)];
  let frames = 0;
  stalled.page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => payload.includes('"requests"') && frames++),
  );
  await stalled.page.goto(demo.url);
  await stalled.shows('.lines code', ['GET / HTTP/1.1']);
  const devtools = await stalled.page.context().newCDPSession(stalled.page);
  await devtools.send('Debugger.enable');
  const paused = new Promise((resolve) => devtools.once('Debugger.paused', resolve));
  void devtools.send('Runtime.evaluate', { expression: 'debugger' });
  await paused;

  frames = 0;
  for (let round = 1; round <= 12; round++) {
    append(line({ at: round }).repeat(1000));
    await awake.counts(1 + round * 1000);
  }
  await devtools.send('Debugger.resume');
  await stalled.counts(12_001);
  // Of the overview and of the chart: the value that it had credit for, then the latest, and one more if the link timed out.
  expect(frames).toBeGreaterThan(0);
  expect(frames).toBeLessThanOrEqual(6);
});

it('says when the link is lost, and comes back by itself with its filter', async () => {
  const { at, append, demo } = await watching(line({ path: '/a' }) + line({ path: '/b' }));
  const { page, shows, counts } = await tab(demo.url);
  await page.getByLabel('Filter').fill('/b');
  await shows('.lines code', ['GET /b HTTP/1.1']);
  await demo.interrupt();
  await shows('.link', ['Link lost. Reconnecting…']);
  expect(await page.title()).toMatch(/^Link lost/);

  append(line({ path: '/b2' }));
  await serving(at('log'), '--serve', new URL(demo.url).port);
  await shows('.link', ['Live']);
  await counts(3);
  await shows('.lines code', ['GET /b2 HTTP/1.1', 'GET /b HTTP/1.1']);
});

it('is worked by keyboard', async () => {
  const { append, demo } = await watching(line({ path: '/a' }) + line({ path: '/b', status: 500 }));
  const { page, shows, counts } = await tab(demo.url);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await counts(2);
  await press('Tab', 'Tab', 'Enter');
  await shows('[aria-label=Traffic] h2', ['Requests per 10 minutes']);
  await press('Tab', 'Tab', 'Tab', 'Space', 'Shift+Tab', '5', 'x', 'x');
  await shows('.lines code', ['GET /b HTTP/1.1']);

  append(line({ path: '/c', status: 500 }));
  await counts(3);
  await shows('.lines code', ['GET /b HTTP/1.1']);
  await press('Tab', 'Space');
  await shows('.lines code', ['GET /c HTTP/1.1', 'GET /b HTTP/1.1']);
});

it("keeps a stranger's path and agent as text, in the page and in the terminal", async () => {
  const markup = '<b><img/src=x/onerror=alert(1)>';
  const { demo } = await watching(`${line({ path: `/${markup}\x1b[2J\u202e` }).trimEnd()} "-" "${markup}"\n`);
  const { page, shows, faults } = await tab(demo.url);
  const spelled = String.raw`/${markup}\u001b[2J\u202e`;
  await shows('[aria-label="Top paths"] code', [spelled]);
  await shows('.lines code', [`GET ${spelled} HTTP/1.1`]);
  await shows('.lines .client', [`192.0.2.1 ${markup}`]);
  expect([await page.locator('img').count(), faults]).toEqual([0, []]);
  expect((await demo.interrupt()).out).toContain(spelled);
});
