import {
  combineLatest,
  distinctUntilChanged,
  EMPTY,
  exhaustMap,
  filter,
  finalize,
  fromEvent,
  map,
  merge,
  type Observable,
  takeUntil,
} from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';
import { byId } from '../elements.js';
import { widthOf } from '../page-streams.js';
import { drawDiagram, TimeScale, timeSpan } from './diagram.js';
import { moveMarble } from './marble-text.js';
import type { Marble, Outcome } from './sketch.js';

interface Handle {
  source: number;
  index: number;
}

/** Keeps the diagram drawn, and calls `edit` when the pointer or the keyboard changes a source's marbles. */
export function mountDiagram(
  scripts: BehaviorSubject<Marble[][]>,
  outcomes: Observable<Outcome>,
  edit: (source: number, script: Marble[]) => void,
): void {
  const diagram = byId('diagram');
  // The scale stands still during a drag, or the marble would slip from under the pointer.
  const frozenSpan = new BehaviorSubject<number | undefined>(undefined);
  let scale: TimeScale;

  const lists = (): HTMLDetailsElement[] => [...diagram.querySelectorAll('details')];
  const focus = ({ source, index }: Handle): void =>
    diagram
      .querySelector<SVGElement>(`[data-source="${source}"][data-index="${index}"]`)
      ?.focus({ preventScroll: true });
  const move = ({ source, index }: Handle, script: Marble[], time: number): void => {
    const moved = moveMarble(script, index, time);
    edit(source, moved.script);
    focus({ source, index: moved.index });
  };

  combineLatest([scripts, outcomes, widthOf(diagram), frozenSpan]).subscribe(
    ([all, outcome, width, span]) => {
      const focused = handleOf(document.activeElement);
      scale = new TimeScale(span ?? timeSpan(all, outcome), width);
      const before = lists();
      diagram.replaceChildren(...drawDiagram(all, outcome, scale));
      // Opening a list may bring a scroll bar, and so a new width.
      const after = lists();
      if (after.length === before.length) after.forEach((list, index) => (list.open = before[index].open));
      if (focused) focus(focused);
    },
  );

  fromEvent<KeyboardEvent>(diagram, 'keydown').subscribe((event) => {
    const handle = handleOf(event.target);
    if (!handle || event.altKey || event.metaKey) return;
    const { source, index } = handle;
    const script = scripts.value[source];
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (step) move(handle, script, script[index].time + step);
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      edit(source, script.toSpliced(index, 1));
      if (script.length > 1) focus({ source, index: Math.min(index, script.length - 2) });
      else byId(`source-${source}`).focus();
    } else return;
    event.preventDefault();
  });

  fromEvent(diagram, 'click').subscribe(({ target }) => {
    const list = (target as Element).closest('.lane:not(.editable):has(.marble)')?.nextElementSibling;
    if (list instanceof HTMLDetailsElement) list.open = !list.open;
  });

  const pointer = (type: string): Observable<PointerEvent> => fromEvent<PointerEvent>(diagram, type);
  pointer('pointerdown')
    .pipe(
      filter(({ button }) => button === 0),
      exhaustMap((down) => {
        const handle = handleOf(down.target);
        if (!handle) return EMPTY;
        const script = scripts.value[handle.source];
        const { time } = script[handle.index];
        const { end, pixelsPerMs } = scale;
        down.preventDefault();
        // The marble's own element is replaced at each move.
        diagram.setPointerCapture(down.pointerId);
        frozenSpan.next(end);
        focus(handle);
        return pointer('pointermove').pipe(
          map(({ clientX }) => Math.min(end + 1, time + Math.round((clientX - down.clientX) / pixelsPerMs))),
          distinctUntilChanged(),
          map((to) => ({ handle, script, to })),
          takeUntil(merge(pointer('pointerup'), pointer('pointercancel'))),
          finalize(() => frozenSpan.next(undefined)),
        );
      }),
    )
    .subscribe(({ handle, script, to }) => move(handle, script, to));
}

function handleOf(target: EventTarget | null): Handle | undefined {
  const data = target instanceof Element ? target.closest<SVGElement>('[data-index]')?.dataset : undefined;
  return data && { source: Number(data.source), index: Number(data.index) };
}
