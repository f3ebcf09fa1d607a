import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';

let browser;
beforeAll(async () => void (browser = await chromium.launch(chromiumOptions())));
afterAll(() => browser?.close());

/**
 * Opens a page with `markup` in its `<main>`, and then runs `script`. `served` in the page lists the elements that were
 * there before, and `complaints` here what the page has thrown or warned of.
 */
export async function open(script, markup = '') {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main>${markup}</main>
    <script>served = [...document.querySelectorAll('main *')]</script><script type="module" src="/page.js"></script>`;
  const server = createServer(({ url }, response) => {
    const isScript = url === '/page.js';
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? script : html);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, complaints };
}
