import { html } from '../elements.js';
import type { Lane } from './sketch.js';

/** A lane's values in full, those that its line has no room for too. Opened by a button that says how many those are. */
export function listValues({ marbles, listed = [], omitted }: Lane, more: number): HTMLDetailsElement {
  const summary = html('summary', {}, more ? `and ${more} more` : 'values');
  const details = html('details', { class: more ? 'values' : 'values all-drawn' }, summary);
  // Filled when it is first opened, as a drag draws the diagram many times a second.
  const fill = (): void => {
    const items = [...marbles.filter(({ kind }) => kind === 'next'), ...listed].map(({ label, time }) =>
      html('li', {}, html('code', {}, label), ' ', html('small', {}, `at ${+time.toFixed(2)} ms`)),
    );
    const lost = omitted - listed.length;
    if (lost)
      items.push(html('li', {}, html('small', {}, `${lost} later ones were not kept; skip shows them`)));
    details.append(html('ol', { tabindex: 0, 'aria-label': 'Values' }, ...items));
  };
  details.addEventListener('toggle', fill, { once: true });
  return details;
}
