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
import { byId } from './elements.js';
import { mountFlow } from './flow/flow-panel.js';
import { speeds } from './flow/queue-model.js';
import { type Fault, faults } from './inspect/cases.js';
import { mountInspect } from './inspect/inspect-panel.js';
import { type PageState, type Panel, readLink, writeLink } from './link.js';
import { Consent } from './marbles/consent.js';
import { mountMarbles } from './marbles/marbles-panel.js';
import { presets } from './marbles/presets.js';
import type { Sketch } from './marbles/sketch.js';
import { mountScene } from './scene/scene-panel.js';
import { mountTabs } from './tabs.js';

const panel = new BehaviorSubject<Panel>('marbles');
const speed = new BehaviorSubject(speeds.initial);
const sketch = new BehaviorSubject<Sketch>(presets[0].sketch);
const fault = new BehaviorSubject<Fault>(faults[0]);
const consent = new Consent();
const linkProblem = byId('link-problem');

const current = (): PageState => ({
  panel: panel.value,
  speed: speed.value,
  sketch: sketch.value,
  fault: fault.value,
});
const showing = (name: Panel): Observable<boolean> => panel.pipe(map((shown) => shown === name));

function openLink(): void {
  linkProblem.hidden = true;
  if (location.hash.length <= 1) return;
  let state: PageState;
  try {
    state = readLink(location.hash);
  } catch (error) {
    linkProblem.textContent = (error as Error).message;
    linkProblem.hidden = false;
    return;
  }
  // In this order, neither the link's code nor unread code that it replaces runs on the other's consent.
  consent.next(false);
  sketch.next(state.sketch);
  consent.askAbout(state.sketch.code);
  speed.next(state.speed);
  fault.next(state.fault ?? faults[0]);
  panel.next(state.panel);
}

function saveLink(): void {
  history.replaceState(null, '', writeLink(current()));
  linkProblem.hidden = true;
}

fromEvent(window, 'hashchange').pipe(startWith(null)).subscribe(openLink);
// Browsers limit how often the address may change.
combineLatest([panel, speed, sketch, fault]).pipe(skip(1), auditTime(350)).subscribe(saveLink);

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
mountMarbles(sketch, consent);
mountFlow(speed, showing('flow'));
mountScene(showing('scene'));
mountInspect(fault, showing('inspect'));
