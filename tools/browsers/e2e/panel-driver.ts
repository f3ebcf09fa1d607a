import { expect } from 'vitest';

const stageRows = '[aria-label=Stages] li';

/** Reads and works the panel, which lies in a shadow root. */
export async function panelOf(page) {
  const inside = (selector) => `weirx-inspector >>> ${selector}`;
  const textsOf = (selector) =>
    page.evaluate(
      (wanted) =>
        [...(document.querySelector('weirx-inspector')?.shadowRoot.querySelectorAll(wanted) ?? [])].map(
          (element) => element.textContent,
        ),
      selector,
    );
  /** Waits, with a matcher, on the texts of all that a selector finds. */
  const texts = (selector) => expect.poll(() => textsOf(selector));
  const click = async (selector, text = '') => {
    await texts(selector).toContainEqual(expect.stringContaining(text));
    const index = (await textsOf(selector)).findIndex((each) => each.includes(text));
    await (await page.$$(inside(selector)))[index].click();
  };

  await texts('[role=option]').not.toEqual([]);
  return {
    inside,
    textsOf,
    texts,
    click,
    stageRows,
    choose: (site) => click('[role=option]', site),
    focused: () =>
      page.evaluate(() => document.querySelector('weirx-inspector').shadowRoot.activeElement?.textContent),
  };
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}
