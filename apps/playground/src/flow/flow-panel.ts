import {
  combineLatest,
  distinctUntilChanged,
  fromEvent,
  map,
  type Observable,
  startWith,
  switchMap,
  tap,
} from '@weirx/core';
import type { BehaviorSubject } from '@weirx/subjects';
import { byId } from '../elements.js';
import { highlight } from '../highlight.js';
import { frameDeltas, playSwitch, widthOf } from '../page-streams.js';
import { drawPlot } from './plot.js';
import { prefetch, QueueModel, speeds } from './queue-model.js';

const listing = `// With backpressure
source.pipe(
  concatMap(work, { prefetch: ${prefetch} }),
);

// Without, as in RxJS
source.pipe(
  concatMap(work, { prefetch: Infinity }),
);`;

/** So that the plot has something to show from the first, paused or not. */
const headStart = 8000;

export function mountFlow(speed: BehaviorSubject<number>, showing: Observable<boolean>): void {
  byId('flow-code').append(...highlight(listing));

  const slider = byId<HTMLInputElement>('speed');
  slider.min = String(speeds.min);
  slider.max = String(speeds.max);
  fromEvent(slider, 'input').subscribe(() => speed.next(slider.valueAsNumber));
  speed.subscribe((value) => {
    slider.valueAsNumber = value;
    slider.ariaValueText = byId('speed-value').textContent = `${value} a second`;
  });

  const running = combineLatest([showing, playSwitch(byId('flow-pause'))]).pipe(
    map((all) => all.every(Boolean)),
  );
  const samples = fromEvent(byId('flow-restart'), 'click').pipe(
    map(() => 0),
    startWith(headStart),
    switchMap((first) => {
      const model = new QueueModel(() => speed.value);
      return frameDeltas(running).pipe(
        startWith(first),
        tap((delta) => model.advance(delta)),
        map(() => model.samples.at(-1)),
        distinctUntilChanged(),
        map(() => model.samples),
      );
    }),
  );

  const plot = byId('plot');
  combineLatest([samples, widthOf(plot)]).subscribe(([all, width]) => {
    plot.replaceChildren(drawPlot(all, width));
    for (const name of ['bounded', 'unbounded'] as const) {
      const { depth, wait } = all.at(-1)![name];
      byId(`${name}-depth`).textContent = String(depth);
      byId(`${name}-wait`).textContent = `a value waits ${(wait / 1000).toFixed(1)} s`;
    }
  });
}
