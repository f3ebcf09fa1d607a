import { byId, html } from '../elements.js';
import type { Output } from './sketch.js';

/** Shows what the code printed, with the time wherever that changes. */
export function showOutput({ entries, omitted }: Output = { entries: [], omitted: 0 }): void {
  const lines = entries.map(({ time, text, isWarning }, index) =>
    html(
      'li',
      isWarning ? { class: 'warning' } : {},
      html('small', {}, time === entries[index - 1]?.time ? '' : `${+time.toFixed(2)} ms`),
      html('samp', {}, text),
    ),
  );
  if (omitted) lines.push(html('li', {}, html('small'), html('small', {}, `${omitted} more were not kept`)));
  byId('printed').replaceChildren(...lines);
  byId('printed-field').hidden = lines.length === 0;
}
