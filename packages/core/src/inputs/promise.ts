import { Observable } from '../observable/observable.js';
import { hooks, reportError } from '../protocol/hooks.js';

export function fromPromise<T>(promise: PromiseLike<T>): Observable<T> {
  return new Observable((subscriber) => {
    if (hooks.tracer) subscriber.add(hooks.tracer.awaits(subscriber, 'promise'));
    // What a teardown throws would otherwise reject a promise that nobody holds.
    promise.then(
      (value) => {
        if (subscriber.closed) return;
        try {
          subscriber.next(value);
          subscriber.complete();
        } catch (error) {
          reportError(error);
        }
      },
      (reason) => {
        try {
          subscriber.error(reason);
        } catch (error) {
          reportError(error);
        }
      },
    );
  });
}
