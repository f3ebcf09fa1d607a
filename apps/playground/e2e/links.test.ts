import { expect, test } from 'vitest';
import { writeLink } from '../src/link.js';
import { presets } from '../src/marbles/presets.js';
import { versionOne } from '../test/stored-links.js';
import { open, stagesOf, textOf } from './browser.js';

const linkTo = (sketch) => writeLink({ panel: 'marbles', speed: 70, sketch });
const runButton = (page) => page.getByRole('button', { name: 'Run this code' });
/** By then a run that was going to start has started. */
const addressSaved = (page, before) => expect.poll(() => page.url()).not.toBe(before);

test('a stored version-1 link opens, and its code runs only after a click, even if edited', async () => {
  const page = await open(versionOne);
  await page.getByRole('slider', { name: 'é of a' }).waitFor();
  const before = page.url();
  await page.getByLabel('Marbles of a').fill('-7|');
  await page.getByLabel('Pipeline').pressSequentially(' ');
  await addressSaved(page, before);
  await page.reload();
  await runButton(page).waitFor();
  await page.getByLabel('Marbles of a').fill('-8|');
  await addressSaved(page, page.url());
  expect(page.workers()).toEqual([]);
  await stagesOf(page).toEqual([]);

  await runButton(page).click();
  await stagesOf(page).toEqual(['map((v) => v + "✓"): 8✓ at 1, end at 2']);
});

test('a link opened over a running page needs the click too, and its code cannot see the page', async () => {
  const page = await open();
  await page.waitForSelector('.outer');
  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  const link = linkTo({ sources: [], code: 'console.log("ran"); of(typeof document)' });
  await page.evaluate((hash) => (location.hash = hash), link);
  await runButton(page).click();
  await stagesOf(page).toEqual(['of(typeof document): undefined at 0, end at 0']);
  expect(logs).toEqual(['ran']);
});

test('a link to an example needs no click', async () => {
  const page = await open(linkTo(presets.find(({ name }) => name === 'shareReplay').sketch));
  await stagesOf(page).toHaveLength(3);
  expect(await page.getAttribute('#undo', 'aria-disabled')).toBe('true');
  expect(await runButton(page).isVisible()).toBe(false);
});

test('the address follows the page, and survives a reload', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByLabel('Pipeline').fill('of("<b>")');
  await stagesOf(page).toEqual(['of("<b>"): <b> at 0, end at 0']);
  await page.click('#flow-tab');
  await page.fill('#speed', '20');
  await expect.poll(() => page.url()).toContain('#v=1&panel=flow&speed=20&');
  await page.click('#copy-link');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  await page.reload();
  expect(await page.getByRole('slider', { name: "Consumer's speed" }).inputValue()).toBe('20');
  await page.click('#marbles-tab');
  await stagesOf(page).toEqual(['of("<b>"): <b> at 0, end at 0']);
});

test.each([
  ['damaged', versionOne.slice(0, -9), 'This link is damaged'],
  ['newer', versionOne.replace('v=1', 'v=3'), 'Open it in a newer playground'],
])('a %s link says so, is left as it is, and the page still works', async (_, link, message) => {
  const page = await open(link);
  await page.waitForSelector('.outer');
  await textOf(page, '#link-problem:visible').toContain(message);
  expect(new URL(page.url()).hash).toBe(link);
});
