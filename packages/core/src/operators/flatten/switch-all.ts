import { identity } from '../../observable/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { switching } from './switch-map.js';

/**
 * Follows only the newest of the streams that the source emits.
 *
 *     -A----B-------|    each X is x--x--x|
 *     -a--a-b--b--b-|
 *
 * Flow: as `switchMap`.
 */
export function switchAll<O extends ObservableInput<any>>(): Operator<O, ObservedValueOf<O>> {
  return switching<O>('switchAll', identity);
}
