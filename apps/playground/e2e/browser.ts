import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';

let browser;
beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});
afterAll(() => browser?.close());

/** Opens an address, or a link's fragment, in a page of its own. An uncaught error there fails the test. */
export async function open(address = '', options = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(new URL(address, inject('playground')).href);
  return page;
}

/** Waits, with a matcher, on an element's text. */
export const textOf = (page, selector) => expect.poll(() => page.textContent(selector));

/** Waits, with a matcher, on what a screen reader is told of the stages. */
export const stagesOf = (page) =>
  expect.poll(() =>
    page.$$eval('.outer .lane, .inner .lane', (lanes) => lanes.map((lane) => lane.ariaLabel)),
  );

/** Stops the page's timers and frames, which then move by `page.clock.runFor`. */
export async function holdClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** Pastes over all of the code, and waits until it has run. */
export async function paste(page, code) {
  await page.getByLabel('Pipeline').press('ControlOrMeta+a');
  await page.getByLabel('Pipeline').evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, code);
  await page.waitForSelector('#diagram[aria-busy="false"]');
}
