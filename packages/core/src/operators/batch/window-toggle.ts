import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { toggle } from './boundaries.js';
import { Windows } from './windows.js';

/**
 * Emits a stream of the source's values at each value of `openings`, which lasts until the stream that
 * `closing` returns emits.
 * A window is hot: one that is subscribed late, as behind `concatMap`, misses the values before then.
 *
 *     -a-b-c-d---e-|
 *     --o-----------    closing returns ----x
 *     --A----------|    A is -b-c|
 *
 * Flow: as `window`.
 */
export function windowToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<any>,
): Operator<T, Observable<T>> {
  const stream = toStream(openings, 'windowToggle', 'openings');
  checkFunction('windowToggle', 'the closing selector', closing);
  return operator(
    (source, down) => toggle('windowToggle', down, source, new Windows(down), stream, closing),
    [stream],
  );
}
