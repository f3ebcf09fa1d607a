import { Gate } from '../flow-control/gate.js';
import { refusesMore } from '../flow-control/overflow.js';
import { defaultPrefetch } from '../flow-control/queueing.js';
import { toStream } from '../inputs/to-stream.js';
import { itemsKey } from '../observable/hidden-keys.js';
import { Observable } from '../observable/observable.js';
import { operator } from '../observable/operator.js';
import { subscribeOn } from '../operators/time/subscribe-on.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInput } from '../protocol/types.js';
import { checkScheduler, schedulerFor } from '../time/choose-scheduler.js';
import { runLater, runRepeatedly } from '../time/tasks.js';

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
  if (items)
    return new Observable((subscriber) => emitItems(subscriber, items, schedulerFor(subscriber, scheduler)));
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
    error: (error) => runLater(down, clock, () => down.error(error)),
    complete: () => runLater(down, clock, () => down.complete()),
  });
}

/**
 * Runs `emit` in one task after another, for as long as the subscriber lasts. The first after a pause does not look
 * again, or whatever fills the consumer in the meantime could keep it waiting for ever.
 */
function emitInTasks(
  subscriber: Subscriber<any>,
  clock: Scheduler,
  emit: () => void,
  exhausted?: () => boolean,
  woken = false,
): void {
  runRepeatedly(subscriber, clock, () => {
    if (exhausted?.()) subscriber.complete();
    else if (subscriber.paused && !woken)
      subscriber.whenReady(() => emitInTasks(subscriber, clock, emit, exhausted, true));
    else {
      woken = false;
      emit();
      return 0;
    }
    return undefined;
  });
}

function emitItems<T>(subscriber: Subscriber<T>, items: ArrayLike<T>, clock: Scheduler): void {
  let index = 0;
  emitInTasks(
    subscriber,
    clock,
    () => subscriber.next(items[index++]),
    () => index >= items.length,
  );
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
