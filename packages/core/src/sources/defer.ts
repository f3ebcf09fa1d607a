import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import type { ObservableInput, ObservedValueOf } from '../protocol/types.js';

/**
 * Calls `factory` for each subscriber, and subscribes to what it returns.
 *
 *     defer(() => of(a, b))
 *     (ab|)
 *
 * Flow: passes a pause on.
 */
export function defer<R extends ObservableInput<any>>(factory: () => R): Observable<ObservedValueOf<R>> {
  checkFunction('defer', 'factory', factory);
  return new Observable((subscriber) =>
    toStream(factory(), 'defer', "the factory's result").subscribe(subscriber),
  );
}
