import { checkOptions } from '../../checks/optional-arguments.js';
import type { PrefetchOptions, Uninferred } from '../../flow-control/queueing.js';
import { identity } from '../../observable/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { mergingAll } from './merging-all.js';

/**
 * Runs the streams that the source emits one after another.
 *
 *     -A-B--------|    each X is x--x|
 *     -a--ab--b---|
 *
 * Flow: as `concatMap`.
 */
export function concatAll<O extends ObservableInput<any>>(
  options?: PrefetchOptions<Uninferred<O>>,
): Operator<O, ObservedValueOf<O>> {
  checkOptions('concatAll', options);
  return mergingAll<O>('concatAll', identity, {
    concurrency: 1,
    prefetch: options?.prefetch,
    onDiscard: options?.onDiscard,
  });
}
