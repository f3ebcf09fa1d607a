import { reportError } from '../kernel/hooks.js';
import { Observable } from '../kernel/observable.js';

export function fromIterable<T>(iterable: Iterable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const iterator = iterable[Symbol.iterator]();
    const close = (): void => void iterator.return?.();
    let parked = false;
    const pull = (): void => {
      parked = false;
      while (!subscriber.closed) {
        if (subscriber.paused) {
          parked = true;
          subscriber.whenReady(pull);
          return;
        }
        const result = iterator.next();
        if (result.done) return subscriber.complete();
        subscriber.next(result.value);
      }
      try {
        close();
      } catch (error) {
        reportError(error);
      }
    };
    // A generator cannot be closed from inside itself, so a running loop closes it on its way out.
    subscriber.add(() => {
      if (parked) close();
    });
    pull();
  });
}
