import { expect, test } from 'vitest';
import { writeLink } from '../src/link.js';
import { open, paste, stagesOf, textOf } from './browser.js';

const phone = { viewport: { width: 375, height: 600 }, isMobile: true, hasTouch: true };
const own = ['take(1): x at 1, end at 1'];

async function withOwnSketchReplaced() {
  const page = await open();
  await page.getByLabel('Marbles of a').fill('-x-y');
  await paste(page, 'a.pipe(take(1))');
  await page.getByLabel('Example').focus();
  await page.getByLabel('Example').selectOption('delay');
  await stagesOf(page).toEqual([expect.stringContaining('delay(4)')]);
  return page;
}

test("the editor numbers and colours its lines, and completes an operator's name", async () => {
  const page = await open();
  await paste(page, 'const n: number = 2;\n');
  await page.keyboard.type('a.pipe(debounceT');
  await page
    .locator('#editor')
    .getByRole('option', { name: /^debounceTime/ })
    .click();
  await page.keyboard.type('(n');
  await stagesOf(page).toEqual([expect.stringContaining('debounceTime(n): e at 5')]);
  expect(await page.locator('.cm-gutterElement:visible').allTextContents()).toEqual(['1', '2']);
  expect(await page.locator('#editor .keyword').allTextContents()).toEqual(['const']);
});

test.each([
  ['the Undo button', (page) => page.click('#undo')],
  ['Ctrl+Z', (page) => page.keyboard.press('ControlOrMeta+z')],
  ['Ctrl+Z in the editor', (page) => page.getByLabel('Pipeline').press('ControlOrMeta+z')],
  ['Back', (page) => page.goBack()],
  ['Back after a reload', (page) => page.reload().then(() => page.goBack())],
])('%s restores the code and the sources that an example replaced', async (_, goBack) => {
  const page = await withOwnSketchReplaced();
  await goBack(page);
  await stagesOf(page).toEqual(own);
  expect(await page.getByLabel('Marbles of a').inputValue()).toBe('-x-y');
});

test.each([
  ['Undo', (page) => page.click('#undo')],
  ['Back', (page) => page.goBack()],
])("%s does not run a link's code that nobody agreed to", async (_, goBack) => {
  const sketch = { sources: [], code: 'console.log("ran")' };
  const page = await open(writeLink({ panel: 'marbles', speed: 70, sketch }));
  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  await page.getByLabel('Example').selectOption('delay');
  await stagesOf(page).toHaveLength(1);
  await goBack(page);
  await page.getByRole('button', { name: 'Run this code' }).click();
  await textOf(page, '#printed samp').toBe('ran');
  expect(logs).toEqual(['ran']);
});

test.each([
  ['a desktop', { viewport: { width: 1200, height: 600 } }],
  ['a phone', phone],
])('an error in long code is marked on its line, with its message in view on %s', async (_, options) => {
  const page = await open('', options);
  await paste(page, `${'\n'.repeat(40)}a.pipe(fliter(Boolean))${'\n'.repeat(40)}`);
  await textOf(page, '#code-problem').toBe(
    'Line 41: ReferenceError: fliter is not defined. Did you mean filter?',
  );
  const isInView = async (selector) => {
    const { y, height } = await page.locator(selector).boundingBox();
    return y >= 0 && y + height <= options.viewport.height;
  };
  expect(await isInView('#code-problem')).toBe(true);
  await page.click('#code-problem');
  await textOf(page, '.cm-wrong').toBe('a.pipe(fliter(Boolean))');
  await expect.poll(() => isInView('.cm-wrong')).toBe(true);
});

test('an error in a promise, a microtask or a listener is shown', async () => {
  const page = await open();
  for (const [code, problem] of [
    ['Promise.resolve().then(() => {\n  throw new Error("a");\n}); a', 'Line 2: Error: a'],
    ['\n\nsetTimeout(async () => { throw "b" }, 5)', 'Line 3: Nothing handles the error “b”'],
    ['a.subscribe(async () => {\n  throw new Error("c") })', 'Line 2: Error: c'],
    ['queueMicrotask(() => { throw new Error("d") })', 'Line 1: Error: d'],
    ['\nnew Promise((_, reject) => reject(7))', 'Line 2: Nothing handles the error “7”'],
    ['const p = Promise.reject(1); await 0; p.catch(console.log)', ''],
  ]) {
    await paste(page, code);
    await textOf(page, '#code-problem').toBe(problem);
  }
});

test('code that does nothing gets a hint, and code that prints gets none', async () => {
  const page = await open();
  await paste(page, 'const s = a.pipe(take(1));');
  await textOf(page, '#diagram-note').toContain('Nothing is subscribed');
  await paste(page, 'setTimeout(console.log, 10, { n: 1 })');
  await textOf(page, '#printed li').toBe('10 ms{ n: 1 }');
  await textOf(page, '#diagram-note').toBe('');
  const { width, height } = await page.locator('#printed samp').first().boundingBox();
  expect(width).toBeGreaterThan(height);
});

test("a package's settings do not outlast the run that made them", async () => {
  const page = await open();
  await paste(page, "import { config } from 'rxjs'; console.log(config.prefetch = 4)");
  await textOf(page, '#printed samp').toBe('4');
  await paste(page, "import { config } from 'rxjs'; console.log(config.prefetch === 4)");
  await textOf(page, '#printed samp').toBe('false');
});

test('the values that a line has no room for can be listed', async () => {
  const page = await open();
  await paste(page, 'range(1, 6)');
  await page.getByText('and 2 more').click();
  await expect.poll(() => page.locator('.outer li code:visible').allTextContents()).toEqual([...'123456']);
  await paste(page, 'of(new Date(1500))');
  await page.setViewportSize({ width: 1000, height: 800 });
  await textOf(page, '.outer li code:visible').toBe('1970-01-01T00:00:01.500Z');
  await page.click('.outer .marble');
  await page.locator('.outer li').waitFor({ state: 'hidden' });
});
