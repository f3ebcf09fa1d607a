import { expect, test } from 'vitest';
import { holdClock, open, stagesOf, textOf } from './browser.js';

async function withSketch(marbles, code, options?) {
  const page = await open('', options);
  await page.getByLabel('Marbles of a').fill(marbles);
  await page.getByLabel('Pipeline').fill(code);
  return page;
}

async function centreOf(page, name) {
  const marble = page.getByRole('slider', { name });
  await marble.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await marble.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const delayed = 'delay(1): x at 2, y at 6, end at 10';

test('typed marbles and code are drawn at every stage', async () => {
  const page = await withSketch('-1-2-3|', 'a.pipe(skip(1), delay(2))');
  await stagesOf(page).toEqual(['skip(1): 2 at 3, 3 at 5, end at 6', 'delay(2): 2 at 5, 3 at 7, end at 7']);
  expect(await page.locator('.outer .marble text').allTextContents()).toEqual(['2', '3', '2', '3']);
});

test('an example fills in the sources and the code', async () => {
  const page = await open();
  await page.getByLabel('Example').selectOption('shareReplay');
  await stagesOf(page).toContain('shareReplay(1): subscribed at 15, 3 at 15, end at 15');
  expect(await page.getByLabel('Marbles of b').isVisible()).toBe(false);
});

test('a marble is dragged past another with the mouse', async () => {
  const page = await withSketch('-x---y----|', 'a.pipe(delay(1))');
  await stagesOf(page).toEqual([delayed]);
  const [from, other] = [await centreOf(page, 'x of a'), await centreOf(page, 'y of a')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(other.x + (other.x - from.x) / 2, from.y, { steps: 8 });
  await page.mouse.up();
  await page.mouse.move(from.x, from.y);
  await stagesOf(page).toEqual(['delay(1): y at 6, x at 8, end at 10']);
  expect(await page.getByLabel('Marbles of a').inputValue()).toBe('-----y-x--|');
});

test('a marble is dragged with a finger', async () => {
  const phone = { viewport: { width: 375, height: 700 }, isMobile: true, hasTouch: true };
  const page = await withSketch('-x---y----|', 'a.pipe(delay(1))', phone);
  await stagesOf(page).toEqual([delayed]);
  const [from, other] = [await centreOf(page, 'x of a'), await centreOf(page, 'y of a')];
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  for (let ms = 1; ms <= 6; ms++)
    await touch('touchMove', { x: from.x + ((other.x - from.x) * ms) / 4, y: from.y });
  await touch('touchEnd');
  await stagesOf(page).toEqual(['delay(1): y at 6, x at 8, end at 10']);
});

test('the keyboard reaches, moves and deletes marbles, and changes the panel', async () => {
  const page = await withSketch('-x---y----|', 'a.pipe(delay(1))');
  await stagesOf(page).toEqual([delayed]);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Delete', 'ArrowLeft');
  await stagesOf(page).toEqual(['delay(1): x at 4, end at 9']);

  await page.getByRole('tab', { name: 'Marbles' }).focus();
  await press('ArrowRight', 'Tab', 'Tab', 'ArrowRight');
  await textOf(page, '#speed-value').toBe('75 a second');
  await press('Shift+Tab', 'Shift+Tab', 'End', 'ArrowLeft', 'Tab', 'Tab', 'Enter');
  await textOf(page, '#scene-pause').toBe('Play');
});

test('a mistake shows beside its own input, and goes when it is mended', async () => {
  const page = await withSketch('-(x', 'a.pipe(take(1)');
  await textOf(page, '#source-0-problem').toBe('A group is never closed at column 2');
  await textOf(page, '#code-problem').toBe('');
  await page.getByLabel('Marbles of a').fill('-x');
  await textOf(page, '#code-problem').toBe('Line 1, column 15: Unexpected token, expected ","');
  await textOf(page, '#source-0-problem').toBe('');
  await page.getByLabel('Pipeline').fill('a.pipe(take(1))');
  await stagesOf(page).toEqual(['take(1): x at 1, end at 1']);
  await textOf(page, '#code-problem').toBe('');
});

test.each(['interval(2)', 'range(0, Infinity)'])('the endless %s is cut off', async (code) => {
  const page = await withSketch('', code);
  await textOf(page, '#diagram-note').toContain('This seems endless');
  await stagesOf(page).toEqual([expect.stringContaining(`${code}: 0 at`)]);
});

test('an endless loop leaves the page alive, and ends by a click or by itself', async () => {
  const page = await open();
  await page.waitForSelector('.outer');
  // The page's clock is held, so that on a slow machine the click still comes before the time limit.
  await holdClock(page);
  await page.getByLabel('Pipeline').fill('for (;;);');
  await page.clock.runFor(500);
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.clock.resume();
  await textOf(page, '#code-problem').toBe('Stopped.');
  await expect.poll(() => page.workers()).toEqual([]);

  await page.getByRole('button', { name: 'Run again' }).click();
  await textOf(page, '#code-problem').toContain('Stopped after 3 seconds');
  await expect.poll(() => page.workers()).toEqual([]);

  await page.getByLabel('Pipeline').fill('of(1)');
  await stagesOf(page).toEqual(['of(1): 1 at 0, end at 0']);
});

test.each([320, 375, 1200])('every panel fits a screen %i pixels wide', async (width) => {
  const page = await open('', { viewport: { width, height: 700 }, hasTouch: width < 500 });
  for (const [panel, picture] of [
    ['marbles', '.outer'],
    ['flow', '#plot svg'],
    ['scene', '#canal svg'],
    ['inspect', '#patient iframe'],
  ]) {
    await page.click(`#${panel}-tab`);
    await page.waitForSelector(picture);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.screenshot({ path: `dist/screenshots/${panel}-${width}.png`, fullPage: true });
  }
});
