import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Buffers } from './batches.js';
import { toggle } from './boundaries.js';

/**
 * Starts an array at each value of `openings`, and emits it when the stream that `closing` returns emits.
 *
 *     -a-b-c-d---e-|
 *     --o-----------    closing returns ----x
 *     ------[b,c]--|
 *
 * Flow: passes a pause on to the source, never to the openings or closings.
 */
export function bufferToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<any>,
): Operator<T, T[]> {
  const stream = toStream(openings, 'bufferToggle', 'openings');
  checkFunction('bufferToggle', 'the closing selector', closing);
  return operator(
    (source, down) => toggle('bufferToggle', down, source, new Buffers(down), stream, closing),
    [stream],
  );
}
