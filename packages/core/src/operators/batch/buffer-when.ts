import { checkFunction } from '../../checks/arguments.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Buffers } from './batches.js';
import { splitWhen } from './boundaries.js';

/**
 * Collects values until the stream that `closing` returns emits, emits them as an array, and starts again.
 *
 *     -a-b----c----|    closing returns -----x
 *     -----[a,b][c]([]|)
 *
 * Flow: passes a pause on to the source, never to a closing stream.
 */
export function bufferWhen<T>(closing: () => ObservableInput<any>): Operator<T, T[]> {
  checkFunction('bufferWhen', 'the closing selector', closing);
  return operator((source, down) => splitWhen('bufferWhen', down, source, new Buffers(down), closing));
}
