import { expect, test } from 'vitest';
import { cases } from '../src/inspect/cases.js';
import { versionTwo } from '../test/stored-links.js';
import { open } from './browser.js';

const lineOf = (fault, text) => cases[fault].faulty.split('\n').findIndex((line) => line.includes(text)) + 1;

async function openCase(label, options) {
  const page = await open('', { viewport: { width: 1320, height: 800 }, ...options });
  await page.click('#inspect-tab');
  await page.getByLabel(label).check();
  const frame = page.frameLocator('#patient iframe');
  return { page, frame, warnings: frame.getByRole('log').locator('p'), output: frame.locator('#output li') };
}

test.each([
  ['stall', 'A stall', 'mergeMap', 'light'],
  ['leak', 'A leak', ').subscribe(show)', 'dark'],
  ['lost', 'Lost values', 'groupBy', 'light'],
])(
  'the inspector diagnoses the %s, at its line in the listing',
  async (fault, label, culprit, colorScheme) => {
    const { page, frame, warnings } = await openCase(label, { colorScheme });
    await warnings.first().waitFor();
    await warnings.first().getByRole('button').click();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: `dist/screenshots/inspect-${fault}.png` });
    expect(await warnings.allTextContents()).toEqual([
      expect.stringContaining(`${fault} ${fault}.js:${lineOf(fault, culprit)} `),
    ]);
    // The page is a bundle, in which weirx's own streams must not pass for the program's.
    const files = (await frame.locator('section').first().innerText()).match(/[\w-]+\.js/g);
    expect(new Set(files)).toEqual(new Set([`${fault}.js`]));
  },
);

test.each([
  ['A stall', 'shipped 20'],
  ['A leak', '#30: '],
  ['Lost values', '4 blue'],
])('once it is cured, “%s” works and gets no warning', async (label, proof) => {
  const { page, warnings, output } = await openCase(label);
  await page.getByLabel('Apply the cure').check();
  await page.locator('#patient iframe[src$=cured]').waitFor();
  await output.filter({ hasText: proof }).first().waitFor();
  expect(await warnings.count()).toBe(0);
});

test('a stored version-2 link opens its case, which runs only while its tab is shown', async () => {
  const page = await open(versionTwo);
  expect(await page.getByLabel('A leak').isChecked()).toBe(true);
  await page.getByLabel('Lost values').check();
  await expect.poll(() => page.url()).toContain('#v=2&panel=inspect&fault=lost&');
  expect(page.frames()).toHaveLength(2);
  await page.click('#flow-tab');
  await expect.poll(() => page.frames()).toHaveLength(1);
});
