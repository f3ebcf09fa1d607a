import { checkFunction } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { splitWhen } from './boundaries.js';
import { Windows } from './windows.js';

/**
 * Splits the source into streams. Each lasts until the stream that `closing` returns emits or completes.
 * A window is hot: one that is subscribed late, as behind `concatMap`, misses the values before then.
 *
 *     -a-b----c|    closing returns -----x
 *     A----B---|    A is -a-b-|, B is ---c|
 *
 * Flow: as `window`.
 */
export function windowWhen<T>(closing: () => ObservableInput<any>): Operator<T, Observable<T>> {
  checkFunction('windowWhen', 'the closing selector', closing);
  return operator((source, down) => splitWhen('windowWhen', down, source, new Windows(down), closing));
}
