import { operator } from '../../kernel/operator.js';
import { noop } from '../../kernel/pipe.js';
import type { ObservableInput, Operator } from '../../kernel/types.js';
import { toStream } from '../../sources/from.js';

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
