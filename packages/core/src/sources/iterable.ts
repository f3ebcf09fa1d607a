import { resumeWith } from '../kernel/gate.js';
import { reportError } from '../kernel/hooks.js';
import { Observable } from '../kernel/observable.js';

export function fromIterable<T>(iterable: Iterable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const iterator = iterable[Symbol.iterator]();
    const close = (): unknown => iterator.return?.();
    let parked = false;
    const pull = (): true | void => {
      parked = false;
      while (!subscriber.closed) {
        if (subscriber.paused) return (parked = true);
        const result = iterator.next();
        if (result.done) return void subscriber.complete();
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
    if (pull()) resumeWith(subscriber, pull);
  });
}
