import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Buffers } from './batches.js';
import { splitAt } from './boundaries.js';

/**
 * Collects values, and emits them as an array whenever `boundaries` emits, and on completion.
 *
 *     -a-b----c---|
 *     -----x-------
 *     -----[a,b]--([c]|)
 *
 * Flow: passes a pause on to the source, never to the boundaries.
 */
export function buffer<T>(boundaries: ObservableInput<any>): Operator<T, T[]> {
  const stream = toStream(boundaries, 'buffer', 'boundaries');
  return operator((source, down) => splitAt(down, source, new Buffers(down), stream), [stream]);
}
