// Where Java's buffers and windows begin and end.
import * as core from '@weirx/core';
import { ReplaySubject, Subject } from '@weirx/subjects';
import type { Windowing } from '../chain/kept-windows.js';
import * as op from '../chain/methods/index.js';

type Stream = core.Observable<unknown>;
type Split<R> = (boundaries: Stream) => core.Operator<unknown, R>;

/** The boundaries are subscribed first, and the source ends when they do. */
export function bounded<R>(boundaries: Stream, split: Split<R>): core.Operator<unknown, R> {
  return op.sourceLast(
    core.operator((source, down) => {
      const over = new ReplaySubject<void>(1);
      const watched = boundaries.pipe(core.tap({ complete: () => over.next() }));
      down.listen(source.pipe(core.takeUntil(over), split(watched)));
    }),
  );
}

/** Each window lasts until its own stream of `closing` emits. One that only completes ends the source. */
export function windowsClosedBy(closing: () => Stream): Windowing {
  return core.operator((source, down) => {
    const over = new ReplaySubject<void>(1);
    const watched = (): Stream =>
      core.concat(closing().pipe(core.tap({ complete: () => over.next() })), core.NEVER);
    down.listen(source.pipe(core.takeUntil(over), core.windowWhen(watched)));
  });
}

/** A boundary comes with each tick, and after `count` values, which does not put the next tick off. */
export function tickingOrFull<R>(ticks: Stream, count: number, split: Split<R>): core.Operator<unknown, R> {
  return core.operator((source, down) => {
    const full = new Subject<'full'>();
    let size = 0;
    const counted = source.pipe(op.tapAfter({ next: () => ++size >= count && full.next('full') }));
    const boundaries = core.merge(ticks, full).pipe(core.tap(() => (size = 0)));
    down.listen(counted.pipe(op.sourceLast(split(boundaries))));
  });
}

/** `window`, but the first window and the successor of a full one are emitted only with a value. */
export function windowsOnDemand(boundaries: Stream): Windowing {
  return core.operator((source, down) => {
    let putOff = true;
    let waiting: Stream | undefined;
    const announce = (): void => {
      const window = waiting;
      waiting = undefined;
      putOff = false;
      if (window) down.next(window);
    };
    const noteCause = (cause: unknown): void => {
      waiting = undefined;
      putOff = cause === 'full';
    };
    const windows = source.pipe(core.tap(announce), core.window(boundaries.pipe(core.tap(noteCause))));
    down.listen(windows, (window) => (putOff ? (waiting = window) : down.next(window)));
  });
}
