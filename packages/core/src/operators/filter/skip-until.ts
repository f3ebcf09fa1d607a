import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { Trigger } from '../../observable/trigger.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';

/**
 * Drops values until `notifier` emits.
 *
 *     -a--b--c--d-|
 *     -----x
 *     -------c--d-|
 *
 * Flow: passes a pause on to the source, never to the notifier.
 */
export function skipUntil<T>(notifier: ObservableInput<any>): Operator<T> {
  const start = toStream(notifier, 'skipUntil', 'notifier');
  return operator(
    (source, down) => {
      let open = false;
      new Trigger(down).arm(start, () => (open = true));
      down.listen(source, (value) => {
        if (open) down.next(value);
      });
    },
    [start],
  );
}
