import type { Operator } from '../../protocol/types.js';
import { search } from './find.js';

/**
 * Emits `false` at the first value, or `true` if the source completes with none.
 *
 *     ---a--|
 *     ---(f|)
 *
 * Flow: passes a pause on.
 */
export function isEmpty<T>(): Operator<T, boolean> {
  return search<T, boolean>(
    () => true,
    () => false,
    true,
  );
}
