import type { ValuePreview } from '../panel-feed.js';
import type { StageSnapshot } from '../types.js';
import { detailsOf } from '../views/entries.js';
import { nodeX } from './edges.js';
import { html, setText, type View } from './elements.js';
import { marbleLane } from './marble-lane.js';
import type { Row } from './pipelines.js';
import { figure, folded, shortSite } from './words.js';

export interface LiveRow extends Row {
  readonly recent: readonly ValuePreview[];
  readonly isWarnedOf: boolean;
}

/** The bar is logarithmic, and full at this depth. */
const fullQueue = 10_000;

export function stageRow(): View<LiveRow> {
  const name = html('b');
  const count = html('span', { class: 'count' });
  const place = html('small');
  const title = html('div', { class: 'stage' }, html('p', {}, name, count), place);
  const traffic = html('p');
  const state = html('small');
  const queue = html('div', { class: 'queue' });
  const lane = marbleLane();
  const element = html(
    'li',
    {},
    title,
    html('div', { class: 'figures' }, traffic, state),
    queue,
    lane.element,
  );
  return {
    element,
    update(row) {
      const { stage } = row;
      element.style.setProperty('--indent', `${nodeX(row) + 14}px`);
      title.title = stage.site ?? '';
      element.classList.toggle('warned', row.isWarnedOf);
      element.classList.toggle('ended', stage.ended);
      element.classList.toggle('paused', stage.paused);
      setText(name, stage.name);
      setText(count, folded(stage.count));
      setText(place, [shortSite(stage.site), row.isInner && 'inner'].filter(Boolean).join(' · '));
      setText(traffic, trafficOf(row));
      setText(state, stateOf(stage));
      state.title = stateOf(stage);
      setText(queue, stage.queued > 0 ? `${figure(stage.queued)} queued` : '');
      queue.style.setProperty(
        '--full',
        `${Math.min(Math.log1p(stage.queued) / Math.log(fullQueue), 1) * 100}%`,
      );
      lane.update(row.recent);
    },
  };
}

function trafficOf({ stage, into }: Row): string {
  const taken = stage.in === null ? [] : [`${figure(stage.in)} in`];
  const given = into || stage.in === null ? [`${figure(stage.out)} out`] : [];
  return [...taken, ...given].join(' · ');
}

function stateOf(stage: StageSnapshot): string {
  const { ended, paused, pausedBy, running, promises, timers } = stage;
  if (ended) return 'ended';
  const states: string[] = [];
  if (paused) states.push(pausedBy ? `paused by ${pausedBy.name}` : 'paused');
  if (running > 0) states.push(`${figure(running)} running`);
  else if (promises > 0) states.push('awaits a promise');
  else if (timers > 0) states.push('awaits a timer');
  return [...states, ...detailsOf(stage)].join(' · ');
}
