import type { ValuePreview } from '../panel-feed.js';
import { html, type View } from './elements.js';
import { refreshEvery } from './face.js';

const longestLabel = 14;
/** What a marble's padding and margin add to its label. */
const spacing = 16;

/** A stage's recent values. New ones come in from the right and push the others on, so a stalled stage keeps its last. */
export function marbleLane(): View<readonly ValuePreview[]> {
  const track = html('div');
  let latest = -1;
  return {
    element: html('div', { class: 'lane', role: 'group', 'aria-label': 'Recent values' }, track),
    update(previews) {
      const arrived = previews.filter(({ serial }) => serial > latest).map(({ text }) => marble(text));
      if (arrived.length === 0) return;
      latest = previews.at(-1)!.serial;
      track.append(...arrived);
      while (track.childElementCount > previews.length * 2) track.firstElementChild!.remove();
      if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
      // The font is monospaced, so the distance is known without a layout.
      const letters = arrived.reduce((sum, { textContent }) => sum + textContent!.length, 0);
      const from = `translateX(calc(${letters}ch + ${arrived.length * spacing}px))`;
      track.animate({ transform: [from, 'none'] }, { duration: refreshEvery });
    },
  };
}

function marble(text: string): HTMLElement {
  const letters = [...text];
  const label = letters.length > longestLabel ? `${letters.slice(0, longestLabel - 1).join('')}…` : text;
  const element = html('span', { class: 'marble', title: text }, label);
  element.style.setProperty('--hue', String(hueOf(letters)));
  return element;
}

/** A value has the same colour at every stage. */
function hueOf(letters: string[]): number {
  return letters.reduce((hue, letter) => (hue * 31 + letter.codePointAt(0)! * 47) % 360, 0);
}
