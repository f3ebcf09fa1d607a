import { Gate } from '../flow-control/gate.js';
import { refusesMore } from '../flow-control/overflow.js';
import { defaultPrefetch } from '../flow-control/queueing.js';
import { toStream } from '../inputs/to-stream.js';
import { itemsKey } from '../observable/hidden-keys.js';
import { Observable } from '../observable/observable.js';
import { operator } from '../observable/operator.js';
import { subscribeOn } from '../operators/time/subscribe-on.js';
import { holdError } from '../protocol/pending-cleanup.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInput } from '../protocol/types.js';
import { checkScheduler, schedulerFor } from '../time/choose-scheduler.js';
import { runLater } from '../time/tasks.js';
import { emitInTasks, scheduledItems } from './scheduled-items.js';

/**
 * Like `from`, but subscribes and emits each signal in a task of `scheduler`.
 *
 *     scheduled([a, b], scheduler)
 *     (ab|)
 *
 * Flow: schedules nothing while paused.
 */
export function scheduled<T>(input: ObservableInput<T>, scheduler: Scheduler): Observable<T> {
  checkScheduler('scheduled', scheduler);
  const stream = toStream(input, 'scheduled', 'input');
  const items = stream === input ? undefined : stream[itemsKey];
  if (items) return scheduledItems(items, scheduler);
  if (
    stream !== input &&
    Symbol.iterator in (input as object) &&
    !(Symbol.asyncIterator in (input as object))
  ) {
    return new Observable((subscriber) => {
      const clock = schedulerFor(subscriber, scheduler);
      runLater(subscriber, clock, () => emitIterable(subscriber, input as Iterable<T>, clock));
    });
  }
  // An async iterator that never makes us wait must still not be drained before its first value is delivered.
  const prefetch = stream !== input && Symbol.asyncIterator in (input as object) ? 1 : defaultPrefetch;
  return stream.pipe(
    subscribeOn(scheduler),
    operator((source, down) => relayInTasks(source, down, schedulerFor(down, scheduler), prefetch)),
  );
}

/** Passes each signal on in a task of its own, and pauses the source while `prefetch` values wait for theirs. */
function relayInTasks<T>(
  source: Observable<T>,
  down: Subscriber<T>,
  clock: Scheduler,
  prefetch: number,
): void {
  const gate = new Gate(down.gate);
  let waiting = 0;
  down.listen(source, {
    gate,
    next: (value) => {
      if (refusesMore('scheduled', down, waiting, gate)) return;
      if (++waiting >= prefetch) gate.pause();
      runLater(down, clock, () => {
        waiting--;
        down.next(value);
        if (waiting < prefetch) gate.resume();
      });
    },
    error: (error) => runLater(down, clock, holdError(down, error)),
    complete: () => runLater(down, clock, () => down.complete()),
  });
}

function emitIterable<T>(subscriber: Subscriber<T>, iterable: Iterable<T>, clock: Scheduler): void {
  const iterator = iterable[Symbol.iterator]();
  let pulling = false;
  subscriber.add(() => {
    if (!pulling) iterator.return?.();
  });
  emitInTasks(subscriber, clock, () => {
    // A generator cannot be closed from inside itself, and one that has thrown is closed already.
    pulling = true;
    const result = iterator.next();
    pulling = false;
    if (subscriber.closed) iterator.return?.();
    else if (result.done) subscriber.complete();
    else subscriber.next(result.value);
  });
}
