import {
  auditTime,
  combineLatest,
  fromEvent,
  map,
  type Observable,
  skip,
  startWith,
  switchMap,
  timer,
} from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';
import { Editor } from './editor/editor.js';
import { byId } from './elements.js';
import { mountFlow } from './flow/flow-panel.js';
import { speeds } from './flow/queue-model.js';
import { type Fault, faults } from './inspect/cases.js';
import { mountInspect } from './inspect/inspect-panel.js';
import { type PageState, type Panel, readLink, writeLink } from './link.js';
import { mountMarbles } from './marbles/marbles-panel.js';
import { presets } from './marbles/presets.js';
import type { Sketch } from './marbles/sketch.js';
import { mountScene } from './scene/scene-panel.js';
import { mountTabs } from './tabs.js';

const panel = new BehaviorSubject<Panel>('marbles');
const speed = new BehaviorSubject(speeds.initial);
const sketch = new BehaviorSubject<Sketch>(presets[0].sketch);
const fault = new BehaviorSubject<Fault>(faults[0]);
const consent = new BehaviorSubject(true);
const editor = new Editor(byId('editor'), sketch, consent);
const linkProblem = byId('link-problem');

const current = (): PageState => ({
  panel: panel.value,
  speed: speed.value,
  sketch: sketch.value,
  fault: fault.value,
});
const showing = (name: Panel): Observable<boolean> => panel.pipe(map((shown) => shown === name));

function open(state: PageState, isFirst: boolean): void {
  const { code } = state.sketch;
  // An example's code needs no click, nor does the user's own after a reload or Back.
  const known = history.state?.consentedTo === code || presets.some((preset) => preset.sketch.code === code);
  if (known !== consent.value || JSON.stringify(state.sketch) !== JSON.stringify(sketch.value))
    editor.replace(state.sketch, known, isFirst);
  speed.next(state.speed);
  fault.next(state.fault ?? faults[0]);
  panel.next(state.panel);
}

function openLink(isFirst: boolean): void {
  linkProblem.hidden = true;
  if (location.hash.length <= 1) return;
  try {
    open(readLink(location.hash), isFirst);
  } catch (error) {
    linkProblem.textContent = (error as Error).message;
    linkProblem.hidden = false;
  }
}

/** The consent is kept with the history's entry, where no link can put it. */
function saveLink(how: 'replaceState' | 'pushState' = 'replaceState'): void {
  history[how](consent.value ? { consentedTo: sketch.value.code } : null, '', writeLink(current()));
  linkProblem.hidden = true;
}

/** What the example replaces stays behind in the history, for Back. */
function choose(example: Sketch): void {
  saveLink();
  editor.replace(example, true);
  saveLink('pushState');
}

openLink(true);
fromEvent(window, 'hashchange').subscribe(() => openLink(false));
// Browsers limit how often the address may change.
combineLatest([panel, speed, sketch, fault, consent])
  .pipe(skip(1), auditTime(350))
  .subscribe(() => saveLink());

const copy = byId('copy-link');
fromEvent(copy, 'click')
  .pipe(
    switchMap(async () => {
      saveLink();
      try {
        await navigator.clipboard.writeText(location.href);
        return 'Copied';
      } catch {
        return 'Copy the address';
      }
    }),
    switchMap((result) =>
      timer(2000).pipe(
        map(() => 'Copy link'),
        startWith(result),
      ),
    ),
  )
  .subscribe((label) => (copy.textContent = label));

mountTabs(panel);
mountMarbles({ sketch, consent, editor, choose });
mountFlow(speed, showing('flow'));
mountScene(showing('scene'));
mountInspect(fault, showing('inspect'));
