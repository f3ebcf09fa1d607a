import type { Uninferred } from '../../flow-control/queueing.js';
import type { Observable } from '../../observable/observable.js';
import { identity } from '../../observable/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import type { MergeOptions } from './merge-map.js';
import { mergingAll } from './merging-all.js';

/**
 * Subscribes to each stream that the source emits, and emits their values as they come.
 *
 *     -A----B------|    each X is x--x--x|
 *     -a--a-ba-b--b|
 *
 * Flow: as `mergeMap`. When a pause parks an array of streams, it subscribes at once to the hot ones among them.
 */
export function mergeAll<O extends ObservableInput<any>>(
  concurrency?: number | Observable<number> | MergeOptions<Uninferred<O>>,
): Operator<O, ObservedValueOf<O>> {
  return mergingAll<O>('mergeAll', identity, concurrency);
}
