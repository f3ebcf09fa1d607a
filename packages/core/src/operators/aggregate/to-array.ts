import { finishWith } from '../../flow-control/finish-with.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits all the values in one array, on completion.
 *
 *     -a--b--c-|
 *     ---------([a,b,c]|)
 *
 * Flow: passes a pause on.
 */
export function toArray<T>(): Operator<T, T[]> {
  return operator((source, down) => {
    const values: T[] = [];
    down.listen(source, { next: (value) => values.push(value), complete: () => finishWith(down, values) });
  });
}
