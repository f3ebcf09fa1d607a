import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';

/**
 * Drops values whose key has been seen before. Each value of `flushes` makes it forget.
 *
 *     -a--b--a--c-|
 *     -a--b-----c-|
 *
 * Flow: passes a pause on to the source, never to `flushes`.
 */
export function distinct<T, K>(keySelector?: (value: T) => K, flushes?: ObservableInput<any>): Operator<T> {
  if (keySelector) checkFunction('distinct', 'keySelector', keySelector);
  const resets = flushes && toStream(flushes, 'distinct', 'flushes');
  return operator(
    (source, down) => {
      const seen = new Set<unknown>();
      down.listen(source, (value) => {
        const key = keySelector ? keySelector(value) : value;
        if (seen.has(key)) return;
        seen.add(key);
        down.next(value);
      });
      if (resets) down.listen(resets, { gate: null, next: () => seen.clear(), complete: noop });
    },
    resets ? [resets] : [],
  );
}
