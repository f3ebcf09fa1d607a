import {
  animationFrames,
  distinctUntilChanged,
  filter,
  fromEvent,
  map,
  NEVER,
  Observable,
  pairwise,
  switchMap,
} from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';

/** An element's width whenever it changes, except while it is hidden. */
export function widthOf(element: Element): Observable<number> {
  return new Observable<number>((subscriber) => {
    const observer = new ResizeObserver(() => subscriber.next(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }).pipe(
    filter((width) => width > 0),
    distinctUntilChanged(),
  );
}

/** The milliseconds between frames, while `running`. A tab that comes back from the background does not leap. */
export function frameDeltas(running: Observable<boolean>): Observable<number> {
  const deltas = animationFrames().pipe(
    pairwise(),
    map(([before, now]) => Math.min(now.elapsed - before.elapsed, 100)),
  );
  return running.pipe(
    distinctUntilChanged(),
    switchMap((on) => (on ? deltas : NEVER)),
  );
}

/** Makes `button` a switch between playing and paused. It starts paused for those who ask for less motion. */
export function playSwitch(button: HTMLElement): BehaviorSubject<boolean> {
  const playing = new BehaviorSubject(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  fromEvent(button, 'click').subscribe(() => playing.next(!playing.value));
  playing.subscribe((on) => (button.textContent = on ? 'Pause' : 'Play'));
  return playing;
}
