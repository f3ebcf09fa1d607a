import { openFeed } from '../panel-feed.js';
import type { Inspector } from '../types.js';
import { html, setText } from './elements.js';
import type { Face } from './face.js';
import { graphView } from './graph-view.js';
import { pipelineList } from './pipeline-list.js';
import { passesThrough, type Pipeline, pipelinesOf } from './pipelines.js';
import { warningList } from './warning-list.js';
import { counted } from './words.js';

/** The open panel. Previews of values are taken only while there is one. */
export function dashboard(inspector: Inspector, onHide: () => void): Face {
  const feed = openFeed(inspector);
  const summary = html('p', { class: 'summary' });
  const freeze = html('button', { 'aria-pressed': 'false' }, 'Freeze');
  const hide = html('button', { title: 'Escape' }, 'Hide');
  const list = pipelineList(draw);
  const graph = graphView();
  const warnings = warningList((site) => {
    const pipeline = pipelines.find((each) => passesThrough(each, site));
    if (pipeline) list.choose(pipeline.id);
  });
  let pipelines: Pipeline[] = [];
  let isFrozen = false;

  function draw(): void {
    const warned = feed.warnings();
    const sites = warned.map(({ site }) => site);
    const counts = `${counted(pipelines.length, 'pipeline')} · ${counted(warned.length, 'warning')}`;
    setText(summary, feed.stopped ? 'The inspector has stopped' : counts);
    graph.show(list.show(pipelines, sites), feed, sites);
    warnings.update(warned);
  }

  hide.addEventListener('click', onHide);
  freeze.addEventListener('click', () => {
    isFrozen = !isFrozen;
    freeze.setAttribute('aria-pressed', String(isFrozen));
  });

  const header = html('header', {}, html('h2', {}, 'weirx inspector'), summary, freeze, hide);
  const parts = [header, list.element, graph.element, warnings.element];
  return {
    element: html('section', { class: 'dashboard', 'aria-label': 'weirx inspector' }, ...parts),
    refresh() {
      if (isFrozen) return;
      pipelines = pipelinesOf(inspector.snapshot());
      draw();
    },
    focus: list.focus,
    close: () => feed.close(),
  };
}
