import {
  exhaustMapLatest,
  finalize,
  fromEvent,
  map,
  merge,
  type Observable,
  of,
  switchMap,
  take,
  timer,
} from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';
import { byId, html } from '../elements.js';
import { highlight } from '../highlight.js';
import type { Consent } from './consent.js';
import { mountDiagram } from './diagram-view.js';
import { writeMarbles } from './marble-text.js';
import { presets } from './presets.js';
import { Sandbox } from './sandbox.js';
import { failure, type Marble, type Outcome, type Sketch } from './sketch.js';
import { changeSource, mountSourceFields, tryReading } from './source-fields.js';

const nothing: Outcome = { sources: [], stages: [] };

export function mountMarbles(sketch: BehaviorSubject<Sketch>, consent: Consent): void {
  const scripts = new BehaviorSubject<Marble[][]>([]);
  const drawn = new BehaviorSubject(nothing);
  sketch
    .pipe(map(({ sources }) => sources.map((source, index) => tryReading(source, index).script)))
    .subscribe(scripts);

  mountPresets(sketch, consent);
  mountSourceFields(sketch);
  mountEditor(sketch, consent);
  mountDiagram(scripts, drawn, (source, script) =>
    changeSource(sketch, source, { marbles: writeMarbles(script) }),
  );

  outcomesOf(sketch, consent).subscribe((outcome) => {
    // Half-typed code leaves the last good diagram in place, faded.
    const stale = outcome.problem !== undefined && outcome.stages.length === 0;
    if (!stale) drawn.next(outcome);
    byId('diagram').classList.toggle('stale', stale);
    byId('code').ariaInvalid = String(Boolean(outcome.problem));
    byId('code-problem').textContent = outcome.problem ?? '';
    byId('diagram-note').textContent =
      outcome.cutAt === undefined ? '' : `This seems endless, so it was cut off at ${outcome.cutAt} ms.`;
  });
}

/** Runs the latest sketch whenever it may run, and the worker is free. */
function outcomesOf(sketch: BehaviorSubject<Sketch>, consent: Consent): Observable<Outcome> {
  const sandbox = new Sandbox();
  const [stop, again] = [byId('stop'), byId('run-again')];
  const stopped = fromEvent(stop, 'click').pipe(
    map(() => {
      again.hidden = false;
      again.focus();
      return failure('Stopped.');
    }),
  );

  const run = (latest: Sketch): Observable<Outcome> => {
    // The mistake is shown beside its source.
    if (latest.sources.some((source, index) => tryReading(source, index).problem)) return of(failure(''));
    consent.remember(latest.code);
    again.hidden = true;
    const slow = timer(250).subscribe(() => (stop.hidden = false));
    return merge(sandbox.run(latest), stopped).pipe(
      take(1),
      finalize(() => {
        slow.unsubscribe();
        stop.hidden = true;
      }),
    );
  };

  const requests = merge(sketch, fromEvent(again, 'click').pipe(map(() => sketch.value)));
  return consent.pipe(switchMap((given) => (given ? requests.pipe(exhaustMapLatest(run)) : of(nothing))));
}

function mountPresets(sketch: BehaviorSubject<Sketch>, consent: Consent): void {
  const select = byId<HTMLSelectElement>('preset');
  select.append(html('option', { value: '', disabled: '', hidden: '' }, 'Your own'));
  for (const label of new Set(presets.map(({ group }) => group))) {
    const options = presets
      .filter(({ group }) => group === label)
      .map(({ name }) => html('option', {}, name));
    select.append(html('optgroup', { label }, ...options));
  }
  fromEvent(select, 'change').subscribe(() => {
    sketch.next(presets.find(({ name }) => name === select.value)!.sketch);
    if (!consent.value) consent.next(true);
  });
  sketch.subscribe(({ code }) => {
    const preset = presets.find((each) => each.sketch.code === code);
    select.value = preset?.name ?? '';
    byId('preset-note').textContent = preset?.note ?? '';
  });
}

function mountEditor(sketch: BehaviorSubject<Sketch>, consent: Consent): void {
  const editor = byId<HTMLTextAreaElement>('code');
  fromEvent(editor, 'input').subscribe(() => sketch.next({ ...sketch.value, code: editor.value }));
  sketch.subscribe(({ code }) => {
    if (editor.value !== code) editor.value = code;
    // The coloured copy under the text area also gives it its height, so a last empty line must count.
    byId('highlighted').replaceChildren(...highlight(`${code}\n`));
  });

  consent.subscribe((given) => (byId('consent').hidden = given));
  fromEvent(byId('run'), 'click').subscribe(() => {
    consent.next(true);
    byId('diagram').querySelector<SVGElement>('[tabindex]')?.focus({ preventScroll: true });
  });
}
