import { checkFunction, checkSize } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import { reportError, reporting } from '../protocol/hooks.js';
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
      const demand: Demand<T> = demandFor(
        'toPublisher',
        guarded(subscriber, () => demand.unsubscribe()),
      );
      try {
        subscriber.onSubscribe(controls(demand));
      } catch (error) {
        demand.unsubscribe();
        reportError(error);
      }
      reporting(() => demand.start(source, options?.scheduler));
    },
  };
}

// These two stand apart so that the subscription shares no closure with the subscriber, and can forget it.
function controls(demand: Demand<any>): PublisherSubscription {
  return {
    request(count) {
      try {
        checkSize('request', 'count', count);
      } catch (error) {
        return reporting(() => demand.unsubscribe((observer) => observer.error(error)));
      }
      reporting(() => demand.request(count >= Number.MAX_SAFE_INTEGER ? Infinity : count));
    },
    cancel: () => reporting(() => demand.unsubscribe()),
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
        reporting(cancel);
      }
    };
  return {
    next: guard((value: T) => subscriber.onNext?.(value)),
    error: guard((error) => (subscriber.onError ? subscriber.onError(error) : reportError(error))),
    complete: guard<void>(() => subscriber.onComplete?.()),
  };
}
