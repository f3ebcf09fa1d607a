import { checkFunction } from '../../checks/arguments.js';
import { emitAll } from '../../inputs/array.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits each run of values that have the same key, as a `Map` compares them, when a value with another key comes or
 * the source completes. After `reorder`, with the minute as the key, it is a window that needs no clock.
 *
 *     -a-a-b-----a-|    bufferUntilChanged((letter) => letter)
 *     -----[a,a]-[b]([a]|)
 *
 * Flow: passes a pause on.
 */
export function bufferUntilChanged<T>(keyOf: (value: T) => unknown): Operator<T, T[]> {
  checkFunction('bufferUntilChanged', 'keyOf', keyOf);
  return operator((source, down) => {
    let run: T[] = [];
    let runKey: unknown;
    down.listen(source, {
      next: (value) => {
        const key = keyOf(value);
        if (run.length > 0 && (key === runKey || Object.is(key, runKey))) return void run.push(value);
        const finished = run;
        run = [value];
        runKey = key;
        if (finished.length > 0) down.next(finished);
      },
      complete: () => (run.length === 0 ? down.complete() : emitAll(down, [run])),
    });
  });
}
