import { fromArray } from '../../inputs/array.js';
import type { Operator, ValueFromArray } from '../../protocol/types.js';
import { concatWith } from './concat-with.js';

/**
 * Emits its arguments once the source has completed.
 *
 *     -a--b-|    endWith(z)
 *     -a--b-(z|)
 *
 * Flow: passes a pause on, and waits between its own values.
 */
export function endWith<T, A extends unknown[] = T[]>(...values: A): Operator<T, T | ValueFromArray<A>> {
  return concatWith<T, [any]>(fromArray(values));
}
