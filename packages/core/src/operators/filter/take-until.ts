import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';

/**
 * Emits values until `notifier` emits, then completes.
 *
 *     -a--b--c--d-|
 *     --------x
 *     -a--b--c|
 *
 * Flow: passes a pause on to the source, never to the notifier.
 */
export function takeUntil<T>(notifier: ObservableInput<any>): Operator<T> {
  const stop = toStream(notifier, 'takeUntil', 'notifier');
  return operator((source, down) => {
    down.listen(stop, { gate: null, next: () => down.complete(), complete: noop });
    if (!down.closed) down.add(source.subscribe(down));
  });
}
