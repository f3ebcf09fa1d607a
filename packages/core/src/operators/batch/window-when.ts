import { checkFunction } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Windows } from './batches.js';
import { splitWhen } from './boundaries.js';

/**
 * Splits the source into streams. Each lasts until the stream that `closing` returns emits or completes.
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
