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
import type { Editor } from '../editor/editor.js';
import { byId, html } from '../elements.js';
import { mountDiagram } from './diagram-view.js';
import { writeMarbles } from './marble-text.js';
import { showOutput } from './output-view.js';
import { presets } from './presets.js';
import { Sandbox } from './sandbox.js';
import { failure, type Marble, type Outcome, type Sketch } from './sketch.js';
import { changeSource, mountSourceFields, tryReading } from './source-fields.js';

const nothing: Outcome = { sources: [], stages: [] };

export interface MarblesState {
  sketch: BehaviorSubject<Sketch>;
  consent: BehaviorSubject<boolean>;
  editor: Editor;
  /** Shows an example in the place of the present sketch. */
  choose(example: Sketch): void;
}

export function mountMarbles({ sketch, consent, editor, choose }: MarblesState): void {
  const scripts = new BehaviorSubject<Marble[][]>([]);
  const drawn = new BehaviorSubject(nothing);
  sketch
    .pipe(map(({ sources }) => sources.map((source, index) => tryReading(source, index).script)))
    .subscribe(scripts);

  mountPresets(sketch, choose);
  mountSourceFields(sketch);
  mountUndo(editor);
  mountConsent(consent);
  mountDiagram(scripts, drawn, (source, script) =>
    changeSource(sketch, source, { marbles: writeMarbles(script) }),
  );

  let wrongLine: number | undefined;
  fromEvent(byId('code-problem'), 'click').subscribe(() => wrongLine && editor.goTo(wrongLine));

  outcomesOf(sketch, consent).subscribe((outcome) => {
    // Half-typed code leaves the last good diagram in place, faded.
    const stale = didNothing(outcome) || (outcome.problem !== undefined && outcome.stages.length === 0);
    if (!stale) drawn.next(outcome);
    byId('diagram').classList.toggle('stale', stale);
    showOutput(outcome.output);
    editor.mark(Boolean(outcome.problem), (wrongLine = outcome.line));
    byId('code-problem').textContent = outcome.problem ?? '';
    byId('diagram-note').textContent = noteOn(outcome);
  });
}

function noteOn(outcome: Outcome): string {
  if (outcome.cutAt !== undefined) return `This seems endless, so it was cut off at ${outcome.cutAt} ms.`;
  return didNothing(outcome)
    ? 'Nothing is subscribed. End the code with a stream, such as a.pipe(take(2)).'
    : '';
}

/** Whether the code ran without a fault, but neither subscribed to anything nor printed. */
function didNothing({ sources, stages, output, problem }: Outcome): boolean {
  return (
    !problem &&
    output?.entries.length === 0 &&
    [...sources, ...stages].every(({ lanes }) => lanes.length === 0)
  );
}

/** Runs the latest sketch whenever it may run, and the worker is free. */
function outcomesOf(sketch: BehaviorSubject<Sketch>, consent: Observable<boolean>): Observable<Outcome> {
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
    again.hidden = true;
    byId('diagram').ariaBusy = 'true';
    const slow = timer(250).subscribe(() => (stop.hidden = false));
    return merge(sandbox.run(latest), stopped).pipe(
      take(1),
      finalize(() => {
        slow.unsubscribe();
        stop.hidden = true;
        byId('diagram').ariaBusy = 'false';
      }),
    );
  };

  const requests = merge(sketch, fromEvent(again, 'click').pipe(map(() => sketch.value)));
  return consent.pipe(switchMap((given) => (given ? requests.pipe(exhaustMapLatest(run)) : of(nothing))));
}

function mountPresets(sketch: BehaviorSubject<Sketch>, choose: MarblesState['choose']): void {
  const select = byId<HTMLSelectElement>('preset');
  select.append(html('option', { value: '', disabled: '', hidden: '' }, 'Your own'));
  for (const label of new Set(presets.map(({ group }) => group))) {
    const options = presets
      .filter(({ group }) => group === label)
      .map(({ name }) => html('option', {}, name));
    select.append(html('optgroup', { label }, ...options));
  }
  fromEvent(select, 'change').subscribe(() =>
    choose(presets.find(({ name }) => name === select.value)!.sketch),
  );
  sketch.subscribe(({ code }) => {
    const preset = presets.find((each) => each.sketch.code === code);
    select.value = preset?.name ?? '';
    byId('preset-note').textContent = preset?.note ?? '';
  });
}

function mountUndo(editor: Editor): void {
  const button = byId('undo');
  editor.canUndo.subscribe((can) => (button.ariaDisabled = String(!can)));
  fromEvent(button, 'click').subscribe(() => editor.undo());
  // Whoever has just chosen an example has the focus there, and not in the editor.
  fromEvent<KeyboardEvent>(byId('preset'), 'keydown').subscribe((event) => {
    if (event.key !== 'z' || event.shiftKey || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    editor.undo();
  });
}

function mountConsent(consent: BehaviorSubject<boolean>): void {
  consent.subscribe((given) => (byId('consent').hidden = given));
  fromEvent(byId('run'), 'click').subscribe(() => {
    consent.next(true);
    byId('diagram').querySelector<SVGElement>('[tabindex]')?.focus({ preventScroll: true });
  });
}
