import { expect, test } from 'vitest';
import { holdClock, open, textOf } from './browser.js';

/** Opens a panel, paused, with the browser's clock in the test's hands. */
async function openPaused(panel) {
  const page = await open('', { reducedMotion: 'reduce' });
  await holdClock(page);
  await page.click(`#${panel}-tab`);
  await textOf(page, `#${panel}-pause`).toBe('Play');
  return page;
}

const numberIn = async (page, selector) => Number.parseFloat(await page.textContent(selector));

test('the slider sets how fast the queue without backpressure grows; the other stays at its prefetch', async () => {
  const page = await openPaused('flow');
  await page.click('#flow-restart');
  await page.fill('#speed', '20');
  await page.click('#flow-pause');
  await page.clock.runFor(2100);
  await expect.poll(() => numberIn(page, '#unbounded-depth')).toBeCloseTo(160, -1);
  expect(await numberIn(page, '#bounded-depth')).toBeCloseTo(32, -1);
  const heightOf = (name) => page.$eval(`#plot .${name} .curve`, (curve) => curve.getBBox().height);
  expect((await heightOf('unbounded')) / (await heightOf('bounded'))).toBeCloseTo(5, 0);

  await page.fill('#speed', '150');
  await page.clock.runFor(4000);
  await textOf(page, '#unbounded-depth').toBe('0');
});

test('the scene plays, slows down, pauses and steps', async () => {
  const page = await openPaused('scene');
  const picture = () => page.innerHTML('#canal');
  const timePassedIn = async (milliseconds) => {
    const before = await numberIn(page, '#scene-clock');
    await page.clock.runFor(milliseconds);
    return (await numberIn(page, '#scene-clock')) - before;
  };

  await page.click('#scene-pause');
  expect(await timePassedIn(1000)).toBeCloseTo(1, 1);
  await textOf(page, '#boat-doing').toBe('sailing');
  await page.getByLabel('¼×').check();
  expect(await timePassedIn(1000)).toBeCloseTo(0.25, 1);

  await page.click('#scene-pause');
  const [paused, time] = [await picture(), await numberIn(page, '#scene-clock')];
  expect(await timePassedIn(1000)).toBe(0);
  expect(await picture()).toBe(paused);

  for (let step = 0; step < 10; step++) await page.click('#scene-step');
  expect(await numberIn(page, '#scene-clock')).toBeCloseTo(time + 1);
  expect(await picture()).not.toBe(paused);
  await textOf(page, '#keeper-doing').toBe('opening the lower gate');
});
