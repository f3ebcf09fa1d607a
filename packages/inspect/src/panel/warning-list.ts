import type { Warning } from '../types.js';
import { html, type View } from './elements.js';
import { shortSite } from './words.js';

/** Warnings only ever grow in number, so the list is a log, whose new lines a screen reader reads out. */
export function warningList(onPick: (site: string) => void): View<readonly Warning[]> {
  const element = html('div', { class: 'warnings', role: 'log', 'aria-label': 'Warnings' });
  return {
    element,
    update(warnings) {
      for (const { kind, site, message } of warnings.slice(element.childElementCount)) {
        const place = html(
          'button',
          { class: 'link', title: `Show the pipeline at ${site}` },
          shortSite(site),
        );
        place.addEventListener('click', () => onPick(site));
        element.append(html('p', {}, html('span', { class: 'tag wrong' }, kind), ' ', place, ' ', message));
      }
    },
  };
}
