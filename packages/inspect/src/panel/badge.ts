import { openFeed } from '../panel-feed.js';
import type { Inspector } from '../types.js';
import { html, setText } from './elements.js';
import type { Face } from './face.js';
import { counted } from './words.js';

/** The hidden panel: a button that counts the warnings, and holds no feed open. */
export function badge(inspector: Inspector, onShow: () => void): Face {
  const warnings = html('span', { class: 'tag wrong' });
  const element = html('button', { class: 'badge', title: 'Alt+Shift+W' }, 'weirx inspector ', warnings);
  element.addEventListener('click', onShow);
  return {
    element,
    refresh() {
      const feed = openFeed(inspector);
      const { length } = feed.warnings();
      feed.close();
      setText(warnings, length > 0 ? counted(length, 'warning') : '');
    },
    focus: () => element.focus(),
    close() {},
  };
}
