import { checkNumber } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { emitAll } from '../../inputs/array.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';
import { EMPTY } from '../../sources/empty.js';

/**
 * Emits the last `count` values, once the source has completed.
 *
 *     -a--b--c-|    takeLast(2)
 *     ---------(bc|)
 *
 * Flow: passes a pause on, and waits between the values that it emits.
 */
export function takeLast<T>(count: number): Operator<T> {
  checkNumber('takeLast', 'count', count);
  if (count <= 0) return () => EMPTY;
  return operator((source, down) => {
    const kept = new Queue<T>();
    down.listen(source, {
      next: (value) => {
        kept.push(value);
        if (kept.size > count) kept.shift();
      },
      complete: () => emitAll(down, kept.toArray()),
    });
  });
}
