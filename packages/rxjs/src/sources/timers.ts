import * as core from '@weirx/core';
import { givenScheduler, isScheduler } from '@weirx/core/engine';
import { dueOf, numberOr } from '../arguments/numbers.js';
import type { Observable } from '../declared/observable.js';
import { orDefault } from '../schedulers/choice.js';
import { host, type TimerHandle } from '../schedulers/host.js';
import type { SchedulerLike, TimestampProvider } from '../types.js';

/** Emits 0 after a delay or at a date, and then counts on with each `period`, if there is one. */
export function timer(due: number | Date, scheduler?: SchedulerLike): Observable<0>;
export function timer(due: number | Date, period: number, scheduler?: SchedulerLike): Observable<number>;
/** @deprecated Leave out the `undefined`. */
export function timer(due: number | Date, unused: undefined, scheduler?: SchedulerLike): Observable<0>;
export function timer(due: number | Date, period?: any, scheduler?: SchedulerLike): Observable<number> {
  if (isScheduler(period)) return core.timer(dueOf(due), period);
  return core.timer(dueOf(due), numberOr(period ?? -1, -1), orDefault(scheduler));
}

/** Counts from 0, once each `period`. */
export function interval(period = 0, scheduler?: SchedulerLike): Observable<number> {
  const wait = period < 0 ? 0 : period;
  return timer(wait, wait, scheduler);
}

const nextFrame = /* @__PURE__ */ new core.Observable<number>((subscriber) => {
  let request: TimerHandle | undefined;
  let arrived = false;
  subscriber.add(() => arrived || request === undefined || host.cancelFrame(request));
  request = host.requestFrame((timestamp) => {
    arrived = true;
    subscriber.next(timestamp);
    subscriber.complete();
  });
});

function framesBy(clock?: TimestampProvider): Observable<{ timestamp: number; elapsed: number }> {
  return new core.Observable((subscriber) => {
    if (givenScheduler(subscriber)) return core.animationFrames(clock).subscribe(subscriber);
    const now = (): number => (clock ? clock.now() : host.preciseNow());
    const start = now();
    // Frames cannot wait, so they have no gate.
    return subscriber.listen(core.repeat<number>()(nextFrame), {
      gate: null,
      next: (frameTime) => {
        const time = now();
        subscriber.next({ timestamp: clock ? time : frameTime, elapsed: time - start });
      },
    });
  });
}

const hostFrames = /* @__PURE__ */ framesBy();

/** Emits before each repaint, with the time since the subscription. */
export function animationFrames(timestampProvider?: TimestampProvider): Observable<{
  timestamp: number;
  elapsed: number;
}> {
  return timestampProvider ? framesBy(timestampProvider) : hostFrames;
}
