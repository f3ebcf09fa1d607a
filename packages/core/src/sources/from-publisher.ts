import { checkFunction } from '../checks/arguments.js';
import { Observable } from '../observable/observable.js';
import type { Publisher, PublisherSubscription } from '../protocol/reactive-streams.js';

/**
 * Makes a stream of a Reactive Streams publisher. Unsubscribing cancels.
 *
 *     -a--b--|
 *
 * Flow: requests one value at a time and none while paused; without limit if nothing can pause it.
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
        if (subscriber.paused) subscriber.whenReady(requestNext);
        else upstream!.request(counted ? 1 : Infinity);
      }
      requesting = false;
    };

    publisher.subscribe({
      onSubscribe(subscription) {
        if (upstream) return subscription.cancel();
        upstream = subscription;
        subscriber.add(() => {
          if (!ended) subscription.cancel();
        });
        requestNext();
      },
      onNext(value) {
        subscriber.next(value);
        if (counted) requestNext();
      },
      onError(error) {
        ended = true;
        subscriber.error(error);
      },
      onComplete() {
        ended = true;
        subscriber.complete();
      },
    });
  });
}
