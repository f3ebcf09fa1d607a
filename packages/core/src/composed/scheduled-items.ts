import { readWhenReady } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { schedulerFor } from '../time/choose-scheduler.js';
import { runRepeatedly } from '../time/tasks.js';

/** `scheduled` for an array, with none of the other kinds of input in its bundle. */
export function scheduledItems<T>(items: ArrayLike<T>, scheduler: Scheduler): Observable<T> {
  return new Observable((subscriber) => {
    let index = 0;
    emitInTasks(
      subscriber,
      schedulerFor(subscriber, scheduler),
      () => subscriber.next(items[index++]),
      () => index >= items.length,
    );
  });
}

/**
 * Runs `emit` in one task after another, for as long as the subscriber lasts. The first after a pause does not look
 * again, or whatever fills the consumer in the meantime could keep it waiting for ever.
 */
export function emitInTasks(
  subscriber: Subscriber<any>,
  clock: Scheduler,
  emit: () => void,
  exhausted?: () => boolean,
  woken = false,
): void {
  runRepeatedly(subscriber, clock, () => {
    if (exhausted?.()) subscriber.complete();
    else if (subscriber.paused && !woken)
      readWhenReady(subscriber, () => emitInTasks(subscriber, clock, emit, exhausted, true));
    else {
      woken = false;
      emit();
      return 0;
    }
    return undefined;
  });
}
