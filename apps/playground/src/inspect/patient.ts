// The page in the inspector tab's frame: one case, run under the inspector and its panel.
import * as core from '@weirx/core';
import { inspect } from '@weirx/inspect';
import { showPanel } from '@weirx/inspect/panel';
import { share } from '@weirx/multicast';
import { byId, html } from '../elements.js';
import { cases, faults, thresholds } from './cases.js';

const mostShown = 30;

function show(text: string): void {
  const output = byId('output');
  output.prepend(html('li', {}, text));
  output.children[mostShown]?.remove();
}

const query = new URLSearchParams(location.search);
const fault = faults.find((name) => name === query.get('fault')) ?? faults[0];
const code = query.has('cured') ? cases[fault].cured : cases[fault].faulty;
const scope = { ...core, share, show };

showPanel(inspect(thresholds));

// Run as text under a name of its own, so that the inspector's places are the lines of the listing.
// oxlint-disable-next-line no-eval
const run = (0, eval)(`({ ${Object.keys(scope)} }) => { ${code}\n}\n//# sourceURL=${fault}.js`);
run(scope);
