import { Queue } from '../collections/queue.js';
import { isEviction } from '../flow-control/eviction.js';
import { Gate } from '../flow-control/gate.js';
import { overflowAt, overflowLimit } from '../flow-control/overflow.js';
import type { Observable } from '../observable/observable.js';
import { hooks } from '../protocol/hooks.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { Subscriber } from '../protocol/subscriber.js';
import type { Observer } from '../protocol/types.js';

/** A terminal signal, held until the values before it have gone. */
type Ending = (observer: Observer<any>) => void;

export interface Demand<T> {
  /** Subscribes, unless it has done so already or was cancelled. Until this, the observer hears nothing. */
  start(source: Observable<T>, scheduler?: Scheduler): void;
  request(count: number): void;
  /** Unsubscribes and drops what waits. The observer hears nothing more, or only `ending`. */
  unsubscribe(ending?: Ending): void;
}

/**
 * The one place where demand is counted. It gives its observer as many values as were requested, one call
 * at a time, pauses the gate at zero, and keeps what arrives anyway. The observer must not throw.
 */
export function demandFor<T>(name: string, observer: Observer<T> | undefined): Demand<T> {
  const gate = new Gate();
  const waiting = new Queue<T>();
  let wanted = 0;
  let delivering = false;
  let started = false;
  let input: Subscriber<T> | undefined;
  let ending: Ending | undefined;
  hooks.tracer?.demand(name, gate, waiting);

  const deliver = (value: T): void => {
    delivering = true;
    wanted--;
    observer!.next(value);
    delivering = false;
  };
  const flush = (): void => {
    if (delivering || !started || !observer) return;
    while (wanted > 0 && waiting.size > 0) deliver(waiting.shift());
    if (ending && waiting.size === 0) {
      const last = observer;
      const end = ending;
      observer = ending = undefined;
      end(last);
    } else if (wanted > 0) gate.resume();
    else gate.pause();
  };
  const end = (signal?: Ending): void => {
    ending = signal;
    flush();
  };
  const next = (value: T): void => {
    if (waiting.size === overflowLimit) return input!.error(overflowAt(name, gate));
    // While more is wanted, outside a delivery, nothing waits.
    if (wanted > 0 && !delivering) deliver(value);
    else waiting.push(value);
    // A source started from inside a delivery must not run on while that delivery blocks the way.
    if (delivering) gate.pause();
    else flush();
  };

  return {
    start(source, scheduler) {
      if (started) return;
      started = true;
      if (ending || !observer) return flush();
      input = new Subscriber(
        {
          error: (error) => {
            if (isEviction(error)) waiting.clear();
            end((last) => last.error(error));
          },
          complete: () => end((last) => last.complete()),
        },
        { gate, scheduler },
      );
      input._onNext = next;
      flush();
      input.add(source.subscribe(input));
    },
    request(count) {
      wanted += count;
      flush();
    },
    unsubscribe(signal) {
      if (!signal) observer = undefined;
      waiting.clear();
      end(observer && signal);
      input?.unsubscribe();
    },
  };
}
