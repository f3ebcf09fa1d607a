import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import type { ObservableInput, ObservedValueOf, Unsubscribable } from '../protocol/types.js';
import { EMPTY } from './empty.js';

/**
 * Makes a resource for each subscriber, streams from it, and releases it when the subscription ends.
 *
 *     using(open, (file) => file.rows)
 *     -a--b--|
 *
 * Flow: passes a pause on.
 */
export function using<T extends ObservableInput<any>>(
  makeResource: () => Unsubscribable | void,
  makeStream: (resource: Unsubscribable | void) => T | void,
): Observable<ObservedValueOf<T>> {
  checkFunction('using', 'makeResource', makeResource);
  checkFunction('using', 'makeStream', makeStream);
  return new Observable((subscriber) => {
    const resource = makeResource();
    try {
      toStream(makeStream(resource) || EMPTY, 'using', "makeStream's result").subscribe(subscriber);
    } catch (error) {
      subscriber.error(error);
    }
    return () => resource?.unsubscribe();
  });
}
