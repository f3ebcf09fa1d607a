import { styles } from './styles.js';

/** Makes a shadow root that lies over the page, which neither styles it nor hears what is done in it. */
export function createOverlay(): ShadowRoot {
  const host = document.createElement('weirx-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // A Content Security Policy may forbid a `style` element, but not a sheet that is made by script.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  for (const type of ['keydown', 'keyup', 'input', 'click', 'pointerdown', 'mousedown'])
    root.addEventListener(type, (event) => event.stopPropagation());
  // The body may not be there yet, and a framework may replace what is in it.
  document.documentElement.append(host);
  return root;
}
