import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import type { ObservableInput } from '../protocol/types.js';
import { defer } from './defer.js';

/**
 * Subscribes to one of two streams, by a condition that is tested for each subscriber.
 *
 *     iif(() => true, of(a), of(b))
 *     (a|)
 *
 * Flow: passes a pause on.
 */
export function iif<T, F>(
  condition: () => boolean,
  whenTrue: ObservableInput<T>,
  whenFalse: ObservableInput<F>,
): Observable<T | F> {
  checkFunction('iif', 'condition', condition);
  return defer(() => toStream<T | F>(condition() ? whenTrue : whenFalse, 'iif', 'the chosen branch'));
}
