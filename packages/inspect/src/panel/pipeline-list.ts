import { html, keyedList, setText, type View } from './elements.js';
import { mentions, passesThrough, type Pipeline } from './pipelines.js';
import { counted, folded, shortSite } from './words.js';

export interface PipelineList {
  readonly element: Element;
  /** Returns the chosen one. */
  show(pipelines: readonly Pipeline[], warnedSites: readonly string[]): Pipeline | undefined;
  choose(id: string): void;
  focus(): void;
}

interface Entry extends Pipeline {
  readonly isChosen: boolean;
  readonly isWarnedOf: boolean;
}

/** The pipelines to choose from, and a field that narrows them. */
export function pipelineList(onChange: () => void): PipelineList {
  const filter = html('input', {
    type: 'search',
    placeholder: 'Filter by name or file',
    'aria-label': 'Filter',
  });
  const list = html('ul', { role: 'listbox', tabindex: 0, 'aria-label': 'Pipelines' });
  const status = html('p', { role: 'status' });
  const clear = html('button', {}, 'Clear the filter');
  const empty = html('div', { class: 'empty' }, status, clear);
  const showEntries = keyedList<Entry>(list, ({ id }) => entryView(id, () => choose(id)));
  let listed: readonly Pipeline[] = [];
  let chosen: Pipeline | undefined;
  let wanted: string | undefined;

  function choose(id: string): void {
    wanted = id;
    if (!listed.some((each) => each.id === id)) filter.value = '';
    onChange();
    list.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  filter.addEventListener('input', onChange);
  clear.addEventListener('click', () => {
    filter.value = '';
    filter.focus();
    onChange();
  });
  list.addEventListener('keydown', (event) => {
    const here = listed.indexOf(chosen!);
    const index = { ArrowUp: here - 1, ArrowDown: here + 1, Home: 0, End: listed.length - 1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    if (listed[index]) choose(listed[index].id);
  });

  return {
    element: html('div', { class: 'pipelines' }, filter, empty, list),
    show(pipelines, warnedSites) {
      listed = pipelines.filter((each) => mentions(each, filter.value));
      chosen =
        listed.find(({ id }) => id === wanted) ?? listed.find(({ id }) => id === chosen?.id) ?? listed[0];
      showEntries(
        listed.map((each) => ({
          ...each,
          isChosen: each === chosen,
          isWarnedOf: warnedSites.some((site) => passesThrough(each, site)),
        })),
      );
      setText(status, listed.length > 0 ? '' : whyEmpty(pipelines.length, filter.value.trim()));
      clear.hidden = listed.length > 0 || pipelines.length === 0;
      list.setAttribute('aria-activedescendant', chosen ? elementId(chosen.id) : '');
      return chosen;
    },
    choose,
    focus: () => list.focus(),
  };
}

function whyEmpty(open: number, filter: string): string {
  if (open === 0) return 'No pipeline is open. Only the streams that are made after inspect() are watched.';
  const none = open === 1 ? 'The one pipeline has no' : `None of the ${counted(open, 'pipeline')} has an`;
  return `${none} operator or file with “${filter}” in its name.`;
}

const elementId = (id: string): string => `pipeline-${encodeURIComponent(id)}`;

function entryView(id: string, onClick: () => void): View<Entry> {
  const place = html('b');
  const count = html('span', { class: 'count' });
  const state = html('span', { class: 'tag' });
  const names = html('small');
  const element = html(
    'li',
    { role: 'option', id: elementId(id) },
    html('p', {}, place, count, state),
    names,
  );
  element.addEventListener('click', onClick);
  return {
    element,
    update({ site, name, rows, isChosen, isWarnedOf, count: subscriptions }) {
      const isPaused = rows.some(({ stage }) => stage.paused);
      const mainLine = rows.filter(({ depth }) => depth === 0).map(({ stage }) => stage.name);
      element.setAttribute('aria-selected', String(isChosen));
      element.title = site ?? '';
      setText(place, shortSite(site) || name);
      setText(count, folded(subscriptions));
      setText(state, isWarnedOf ? 'warning' : isPaused ? 'paused' : '');
      state.classList.toggle('wrong', isWarnedOf);
      setText(names, mainLine.join(' › '));
    },
  };
}
