import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { splitAt } from './boundaries.js';
import { Windows } from './windows.js';

/**
 * Splits the source into streams, starting a new one whenever `boundaries` emits.
 * A window is hot: one that is subscribed late, as behind `concatMap`, misses the values before then.
 *
 *     -a-b----c---|
 *     -----x-------
 *     A----B------|    A is -a-b-|, B is ---c---|
 *
 * Flow: pauses the source while the consumer and all the windows' subscribers are paused.
 */
export function window<T>(boundaries: ObservableInput<any>): Operator<T, Observable<T>> {
  const stream = toStream(boundaries, 'window', 'boundaries');
  return operator((source, down) => splitAt(down, source, new Windows(down), stream), [stream]);
}
