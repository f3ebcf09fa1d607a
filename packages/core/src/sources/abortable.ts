import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import { abortQuietly } from '../protocol/error-origins.js';
import type { ObservableInput, ObservedValueOf } from '../protocol/types.js';

/**
 * Like `defer`, but gives `factory` a signal, which aborts if the subscriber leaves before the end, and not after it. A
 * promise has ended once it has its value. The rejection that the abort causes is not reported.
 *
 *     abortable((signal) => fetch(url, { signal }))
 *     ----(r|)
 *
 * Flow: passes a pause on.
 */
export function abortable<R extends ObservableInput<any>>(
  factory: (signal: AbortSignal) => R,
): Observable<ObservedValueOf<R>> {
  checkFunction('abortable', 'factory', factory);
  return new Observable((down) => {
    if (down.closed) return;
    const controller = new AbortController();
    let isPromise = false;
    let ended = false;
    const input = down.branch<ObservedValueOf<R>>({
      next: (value) => {
        // A consumer that leaves with the value, as `firstValueFrom` does, may still have a response's body to read.
        ended ||= isPromise;
        down.next(value);
      },
      error: (error) => {
        ended = true;
        down.error(error);
      },
      complete: () => {
        ended = true;
        down.complete();
      },
      finalize: () => {
        if (!ended) abortQuietly(controller);
      },
    });
    try {
      const result = factory(controller.signal);
      const stream = toStream<any>(result, 'abortable', "the factory's result");
      isPromise = stream !== result && typeof (result as PromiseLike<unknown>).then === 'function';
      input.add(stream.subscribe(input));
    } catch (error) {
      input.error(error);
    }
  });
}
