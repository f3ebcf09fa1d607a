// Puppeteer drives both browsers as the system ships them. Playwright needs a Firefox of its own making.
import { mkdirSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';
import { findProgram } from '../../../scripts/find-program.mjs';

export const browserName = inject('browser');

function launchOptions() {
  if (browserName === 'chromium') {
    const { executablePath, args } = chromiumOptions();
    return { executablePath, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args };
  }
  const executablePath = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('These tests need firefox on the PATH, or its path in FIREFOX');
  const extraPrefsFirefox = {
    // The page is on loopback, and the browser has no business anywhere else.
    'network.dns.disabled': true,
    'dom.ipc.processPrelaunch.enabled': false,
  };
  return { browser: 'firefox', executablePath, extraPrefsFirefox };
}

let browser;
/** A new tab costs a process, so one that a test has finished with serves the next. */
const idle = [];
beforeAll(async () => {
  browser = await launch(launchOptions());
});
afterAll(() => browser?.close());

/** Opens an address in a tab that no other test is using. An uncaught error there fails the test. */
export async function open(address, viewport = { width: 1200, height: 800 }) {
  const page = idle.pop() ?? (await browser.newPage());
  const errors = [];
  // Firefox counts a breach of the policy among them. The tests that have a policy listen for those in the page.
  page.on(
    'pageerror',
    ({ message }) => message.startsWith('Content-Security-Policy') || errors.push(message),
  );
  onTestFinished(() => {
    idle.push(page.removeAllListeners('pageerror'));
    expect(errors).toEqual([]);
  });
  await page.setViewport(viewport);
  await page.goto(address);
  return page;
}

export function screenshot(page, name) {
  mkdirSync('dist/screenshots', { recursive: true });
  return page.screenshot({ path: `dist/screenshots/${name}-${browserName}.png` });
}
