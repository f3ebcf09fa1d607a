import { checkClock } from '../checks/optional-arguments.js';
import { Observable } from '../observable/observable.js';
import type { TimestampProvider } from '../protocol/scheduler.js';
import { givenScheduler, steadyNow } from '../time/choose-scheduler.js';
import { runPeriodically } from '../time/tasks.js';

const frameLength = 16;

/**
 * Emits before each repaint, with the time since the subscription. On a subscription's own scheduler, or
 * where the host has no animation frames, a frame is 16 ms.
 *
 *     -f-f-f-f-
 *
 * Flow: cannot wait.
 */
export function animationFrames(
  clock?: TimestampProvider,
): Observable<{ timestamp: number; elapsed: number }> {
  checkClock('animationFrames', clock);
  return new Observable((subscriber) => {
    const { scheduler } = subscriber;
    const now = (): number => (clock ? clock.now() : steadyNow(scheduler));
    const start = now();
    const emit = (frameTime?: number): void => {
      const time = now();
      subscriber.next({ timestamp: clock ? time : (frameTime ?? time), elapsed: time - start });
    };
    if (givenScheduler(subscriber) || typeof requestAnimationFrame !== 'function') {
      return runPeriodically(subscriber, scheduler, emit, frameLength);
    }
    const onFrame = (frameTime: number): void => {
      emit(frameTime);
      if (!subscriber.closed) request = requestAnimationFrame(onFrame);
    };
    let request = requestAnimationFrame(onFrame);
    return () => cancelAnimationFrame(request);
  });
}
