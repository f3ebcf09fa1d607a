import { checkFunction, checkSize } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import { reportError, reporting } from '../protocol/hooks.js';
import type { Failure } from '../protocol/pending-cleanup.js';
import type { Publisher, PublisherSubscriber, PublisherSubscription } from '../protocol/reactive-streams.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Observer } from '../protocol/types.js';
import { type Demand, demandFor } from './demand.js';

/**
 * Offers a stream by the Reactive Streams protocol: no value is sent that was not requested. A subscriber
 * that throws is cancelled, and its error reported. So is a teardown's: `request` and `cancel` never throw.
 *
 * Flow: pauses the source at zero demand, and keeps what arrives anyway.
 */
export function toPublisher<T>(input: Observable<T>, options?: { scheduler?: Scheduler }): Publisher<T> {
  const source = toStream(input, 'toPublisher', 'source');
  return {
    subscribe(subscriber) {
      checkFunction('toPublisher', "the subscriber's onSubscribe", subscriber?.onSubscribe);
      const demand: Demand = demandFor(
        'toPublisher',
        source,
        guarded(subscriber, () => demand.leave(reportFailure)),
      );
      try {
        subscriber.onSubscribe(controls(demand));
      } catch (error) {
        demand.leave(reportFailure);
        reportError(error);
      }
      reporting(() => demand.start(options?.scheduler));
    },
  };
}

/** The protocol gives `cancel` no way to wait or to fail. */
function reportFailure(failure?: Failure): void {
  if (failure) reportError(failure.error);
}

// These two stand apart so that the subscription shares no closure with the subscriber, and can forget it.
function controls(demand: Demand): PublisherSubscription {
  return {
    request(count) {
      try {
        checkSize('request', 'count', count);
      } catch (error) {
        return demand.leave(reportFailure, (observer) => observer.error(error));
      }
      reporting(() => demand.request(count >= Number.MAX_SAFE_INTEGER ? Infinity : count));
    },
    cancel: () => demand.leave(reportFailure),
  };
}

function guarded<T>(subscriber: PublisherSubscriber<T>, cancel: () => void): Observer<T> {
  const guard =
    <V>(signal: (payload: V) => void) =>
    (payload: V): void => {
      try {
        signal(payload);
      } catch (error) {
        reportError(error);
        cancel();
      }
    };
  return {
    next: guard((value: T) => subscriber.onNext?.(value)),
    error: guard((error) => (subscriber.onError ? subscriber.onError(error) : reportError(error))),
    complete: guard<void>(() => subscriber.onComplete?.()),
  };
}
