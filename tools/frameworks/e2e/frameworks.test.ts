import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { open } from './browser.js';
import { browserScript, serverModule } from './bundles.js';

const isHydrated = () => served.length > 0 && served.every((element) => element.isConnected);

test.each([
  ['React 18', 'react-counter.jsx', true, 18],
  ['React 19', 'react-counter.jsx', true, 19],
  ['Svelte', 'svelte-counter.js', true],
  ['Vue', 'vue-counter.js', true],
  ['Angular', 'angular-counter.js', false],
])(
  "the manual's counter works both ways in %s, and leaves no subscription",
  async (_, file, hydrates, react) => {
    const markup = hydrates ? await (await serverModule(file, react)).markup() : '';
    if (hydrates) expect(markup).toMatch(/<output>2</);
    const { page, complaints } = await open(await browserScript(file, react), markup);
    const shown = async () => [await page.inputValue('input'), await page.textContent('output')];
    await expect.poll(() => page.evaluate(() => globalThis.openSubscriptions?.())).toBe(2);
    await expect.poll(shown).toEqual(['1', '2']);
    expect(await page.evaluate(isHydrated)).toBe(hydrates);

    await page.fill('input', '21');
    await expect.poll(shown).toEqual(['21', '42']);
    expect(await page.evaluate(() => count.value)).toBe(21);
    await page.evaluate(() => count.set(5));
    await expect.poll(shown).toEqual(['5', '10']);

    await page.evaluate(() => unmount());
    await expect.poll(() => page.evaluate(() => openSubscriptions())).toBe(0);
    expect(complaints).toEqual([]);
  },
);

test('Svelte binds to a property of a state, and derives a store of its own from one', async () => {
  const { page, complaints } = await open(await browserScript('svelte-profile.js'));
  await page.fill('input', 'Bo');
  await expect.poll(() => page.textContent('output')).toBe('Hello, Bo; HELLO, BO');
  expect(complaints).toEqual([]);
});

describe.each([18, 19])('React %d', (react) => {
  test('hydrates with the initial values, and waits for a suspended stream on both sides', async () => {
    const { streamInto } = await serverModule('react-hydration.jsx', react);
    const markup = await text(streamInto(new PassThrough()));
    expect(markup).toMatch(/<p>guest,light,low<\/p>.*<output>rain</);
    const { page, complaints } = await open(await browserScript('react-hydration.jsx', react), markup);
    await expect.poll(() => page.textContent('main')).toBe('Ada,dark,highrain');
    // React marks an element when it has taken it over.
    await page.waitForFunction(() => Object.keys(document.querySelector('output')).length > 0);
    expect([await page.evaluate(isHydrated), complaints]).toEqual([true, []]);
  });

  test('never commits two values of one source', async () => {
    const { page, complaints } = await open(await browserScript('react-tearing.jsx', react));
    for (const [kind, atFirst] of [
      ['state', 0],
      ['state', 1],
      ['stream', 0],
      ['stream', 1],
    ]) {
      await page.reload();
      await page.evaluate((given) => show(...given), [kind, atFirst]);
      await expect.poll(() => page.textContent('main')).toBe('new'.repeat(8));
      const { wasInterrupted, commits } = await page.evaluate(() => report);
      const torn = commits.filter((rows) => rows.includes('old') && rows.includes('new'));
      expect({ kind, atFirst, wasInterrupted, torn }).toEqual({
        kind,
        atFirst,
        wasInterrupted: true,
        torn: [],
      });
    }
    expect(complaints).toEqual([]);
  });
});
