import { checkFunction } from '../checks/arguments.js';
import { readWhenReady } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';
import { reporting } from '../protocol/hooks.js';
import type { Publisher, PublisherSubscription } from '../protocol/reactive-streams.js';
import { runFor } from '../protocol/subscriber.js';

/**
 * Makes a stream of a Reactive Streams publisher. Unsubscribing cancels.
 *
 *     -a--b--|
 *
 * Flow: requests one value at a time and none while paused; `Number.MAX_SAFE_INTEGER` if nothing can pause it.
 */
export function fromPublisher<T>(publisher: Publisher<T>): Observable<T> {
  checkFunction('fromPublisher', "the publisher's subscribe", publisher?.subscribe);
  return new Observable((subscriber) => {
    const counted = subscriber.gate !== null;
    let upstream: PublisherSubscription | undefined;
    let ended = false;
    let requesting = false;
    let owed = false;

    // A loop, in case the publisher answers from inside `request` and does not guard against recursion.
    const requestNext = (): void => {
      owed = true;
      if (requesting) return;
      requesting = true;
      while (owed && !subscriber.closed) {
        owed = false;
        if (subscriber.paused) readWhenReady(subscriber, requestNext);
        else upstream!.request(counted ? 1 : Number.MAX_SAFE_INTEGER);
      }
      requesting = false;
    };

    // The protocol forbids throwing at the publisher.
    const guarded =
      <A>(handle: (argument: A) => void) =>
      (argument: A): void =>
        reporting(() => runFor(subscriber, () => handle(argument)));

    publisher.subscribe({
      onSubscribe: guarded((subscription) => {
        if (upstream) return subscription.cancel();
        upstream = subscription;
        subscriber.add(() => {
          if (!ended) subscription.cancel();
        });
        requestNext();
      }),
      onNext: guarded((value) => {
        subscriber.next(value);
        if (counted) requestNext();
      }),
      onError: guarded((error) => {
        ended = true;
        subscriber.error(error);
      }),
      onComplete: guarded<void>(() => {
        ended = true;
        subscriber.complete();
      }),
    });
  });
}
