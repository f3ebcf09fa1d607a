import { park } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';
import { reportError } from '../protocol/hooks.js';

export function fromIterable<T>(iterable: Iterable<T>): Observable<T> {
  return new Observable<T>((subscriber) => {
    const iterator = iterable[Symbol.iterator]();
    const close = (): void => void iterator.return?.();
    let parked = false;
    const pull = (): boolean => {
      parked = false;
      while (!subscriber.closed) {
        if (subscriber.paused) {
          parked = true;
          return true;
        }
        const result = iterator.next();
        if (result.done) {
          subscriber.complete();
          return false;
        }
        subscriber.next(result.value);
      }
      try {
        close();
      } catch (error) {
        reportError(error);
      }
      return false;
    };
    // A generator cannot be closed from inside itself, so a running loop closes it on its way out.
    subscriber.add(() => {
      if (parked) close();
    });
    if (pull()) park(subscriber, pull);
  });
}
