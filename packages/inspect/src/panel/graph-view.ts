import type { PanelFeed } from '../panel-feed.js';
import { drawEdges } from './edges.js';
import { html, keyedList, setText, svg } from './elements.js';
import type { Pipeline } from './pipelines.js';
import { type LiveRow, stageRow } from './stage-row.js';
import { counted, folded, shortSite } from './words.js';

export interface GraphView {
  readonly element: Element;
  show(pipeline: Pipeline | undefined, feed: PanelFeed, warnedSites: readonly string[]): void;
}

const mostRows = 200;

/** One pipeline, with its sources at the top and its consumer at the bottom. */
export function graphView(): GraphView {
  const note = html('p', { class: 'note' });
  const edges = svg('svg', { 'aria-hidden': 'true' });
  const list = html('ol');
  const showRows = keyedList<LiveRow>(list, stageRow);
  const drawing = html('div', { class: 'drawing' }, list, edges);
  return {
    element: html(
      'div',
      { class: 'graph', role: 'region', tabindex: 0, 'aria-label': 'Stages' },
      note,
      drawing,
    ),
    show(pipeline, feed, warnedSites) {
      const rows = pipeline?.rows.slice(-mostRows) ?? [];
      setText(note, pipeline ? noteOn(pipeline) : '');
      showRows(
        rows.map((row) => ({
          ...row,
          recent: feed.recent(row.id),
          isWarnedOf: warnedSites.includes(row.stage.site!),
        })),
      );
      edges.replaceChildren(...drawEdges(rows, list.firstElementChild?.clientHeight ?? 0));
    },
  };
}

function noteOn({ rows, subscribers }: Pipeline): string {
  const listeners = subscribers.map(({ site, count }) =>
    `${shortSite(site) || 'weirx'} ${folded(count)}`.trimEnd(),
  );
  const notes = listeners.length > 0 ? [`Subscribed at ${listeners.join(', ')}`] : [];
  if (rows.length > mostRows) notes.push(`${counted(rows.length - mostRows, 'earlier stage')} not drawn`);
  return notes.join(' · ');
}
