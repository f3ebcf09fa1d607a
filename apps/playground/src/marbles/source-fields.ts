import { fromEvent } from '@weirx/core';
import type { BehaviorSubject } from '@weirx/subjects';
import { byId, html } from '../elements.js';
import { readMarbles } from './marble-text.js';
import { type Marble, type Sketch, sourceNames, type SourceText } from './sketch.js';

/** A source's marbles, or what is wrong with them. */
export function tryReading({ marbles }: SourceText, index: number): { script: Marble[]; problem?: string } {
  try {
    return { script: readMarbles(marbles, index) };
  } catch (error) {
    return { script: [], problem: (error as Error).message };
  }
}

export function changeSource(
  sketch: BehaviorSubject<Sketch>,
  index: number,
  change: Partial<SourceText>,
): void {
  const { sources, code } = sketch.value;
  sketch.next({ sources: sources.with(index, { ...sources[index], ...change }), code });
}

export function mountSourceFields(sketch: BehaviorSubject<Sketch>): void {
  sourceNames.forEach((name, index) => {
    const id = `source-${index}`;
    const text = html('input', {
      id,
      'aria-label': `Marbles of ${name}`,
      'aria-describedby': `${id}-problem`,
      spellcheck: 'false',
      autocapitalize: 'off',
      autocomplete: 'off',
      autocorrect: 'off',
    });
    const hot = html('input', { type: 'checkbox', 'aria-label': `${name} is hot` });
    const problem = html('p', { id: `${id}-problem`, class: 'problem', role: 'status' });
    const hotLabel = html(
      'label',
      { title: 'A hot source runs from time 0, whoever is subscribed' },
      hot,
      'hot',
    );
    const field = html('div', { class: 'source-field' }, html('code', {}, name), text, hotLabel, problem);
    byId('sources').append(field);

    fromEvent(field, 'input').subscribe(() =>
      changeSource(sketch, index, { marbles: text.value, hot: hot.checked }),
    );
    sketch.subscribe(({ sources: { [index]: source } }) => {
      field.hidden = !source;
      if (!source) return;
      if (text.value !== source.marbles) text.value = source.marbles;
      hot.checked = source.hot;
      problem.textContent = tryReading(source, index).problem ?? '';
      text.ariaInvalid = String(problem.textContent !== '');
    });
  });

  // The buttons are never truly disabled, which would take the focus from whoever has just pressed one.
  const resizer = (id: string, limit: number, resize: (sources: SourceText[]) => SourceText[]): void => {
    sketch.subscribe(({ sources }) => (byId(id).ariaDisabled = String(sources.length === limit)));
    fromEvent(byId(id), 'click').subscribe(() => {
      const { sources, code } = sketch.value;
      if (sources.length !== limit) sketch.next({ sources: resize(sources), code });
    });
  };
  resizer('add-source', sourceNames.length, (sources) => [
    ...sources,
    { marbles: '--x---y---z--|', hot: false },
  ]);
  resizer('remove-source', 0, (sources) => sources.slice(0, -1));
}
