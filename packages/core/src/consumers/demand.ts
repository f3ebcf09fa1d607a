import { ContextQueue } from '../flow-control/context-queue.js';
import { isEviction } from '../flow-control/eviction.js';
import { Gate } from '../flow-control/gate.js';
import { refusesMore } from '../flow-control/overflow.js';
import { dropping } from '../observable/dropping.js';
import type { Observable } from '../observable/observable.js';
import { releaseErrors } from '../protocol/error-origins.js';
import { hooks } from '../protocol/hooks.js';
import { leaveAndWait } from '../protocol/leaving.js';
import { Outcome } from '../protocol/outcome.js';
import type { Failure } from '../protocol/pending-cleanup.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { type Listener, Subscriber } from '../protocol/subscriber.js';
import type { Observer } from '../protocol/types.js';

/** A terminal signal, held until the values before it have gone. */
type Ending = (observer: Observer<any>) => void;

export interface Demand {
  /** Subscribes, unless it has done so already or was cancelled. Until this, the observer hears nothing. */
  start(scheduler?: Scheduler): void;
  request(count: number): void;
  /**
   * Unsubscribes and drops what waits. The observer hears nothing more, or only `ending`. Calls `done` once all is cleaned
   * up, with any failure of that which the observer has not heard of.
   */
  leave(done: (failure?: Failure) => void, ending?: Ending): void;
}

/**
 * The one place where demand is counted. It gives its observer as many values as were requested, one call
 * at a time, pauses the gate at zero, and keeps what arrives anyway. As in `for await`, the end waits for pending
 * cleanup. The observer must not throw.
 */
export function demandFor<T>(name: string, source: Observable<T>, observer: Observer<T> | undefined): Demand {
  const gate = new Gate();
  const waiting = new ContextQueue<T>();
  const outcome = new Outcome();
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
    while (wanted > 0 && waiting.size > 0) waiting.shiftInto(deliver);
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
    if (refusesMore(name, input!, waiting.size, gate)) return;
    // While more is wanted, outside a delivery, nothing waits.
    if (wanted > 0 && !delivering) deliver(value);
    else waiting.push(value);
    // A source started from inside a delivery must not run on while that delivery blocks the way.
    if (delivering) gate.pause();
    else flush();
  };

  const endAfterCleanup = (failure?: Failure): void =>
    outcome.settle(input!, () =>
      end((last) => {
        const ofCleanup = outcome.failure;
        outcome.failure = undefined;
        if (failure) last.error(failure.error);
        else if (ofCleanup) last.error(releaseErrors.mark(ofCleanup.error));
        else last.complete();
      }),
    );
  const listener: Listener<T> = {
    error(error) {
      if (releaseErrors.has(error)) outcome.cleanupFailed(error);
      if (!isEviction(error)) return endAfterCleanup({ error });
      waiting.clear();
      end((last) => last.error(error));
    },
    complete: endAfterCleanup,
    cleanupFailed: outcome.cleanupFailed,
  };

  return {
    start(scheduler) {
      if (started) return;
      started = true;
      if (ending || !observer) return flush();
      input = new Subscriber(listener, { gate, scheduler });
      input._onNext = next;
      flush();
      input.add(source.subscribe(input));
    },
    request(count) {
      wanted += count;
      flush();
    },
    leave(done, signal) {
      const earlier = outcome.failure;
      outcome.failure = undefined;
      if (!signal) observer = undefined;
      waiting.clear();
      end(observer && signal);
      (input ??= new Subscriber()).add(() => dropping.closeUnread?.(source));
      leaveAndWait(input, (later) => done(earlier ?? later));
    },
  };
}
