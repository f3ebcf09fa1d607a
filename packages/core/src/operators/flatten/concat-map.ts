import { checkOptions } from '../../checks/optional-arguments.js';
import type { PrefetchOptions, Uninferred } from '../../flow-control/queueing.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { merging } from './merge-map.js';

/**
 * Maps each value to a stream, and runs those streams one after another.
 *
 *     -a-b--------|    each x to x--x|
 *     -a--ab--b---|
 *
 * Flow: passes a pause on to the source and the inner stream, and pauses the source while `prefetch`
 * values wait.
 */
export function concatMap<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
  options?: PrefetchOptions<Uninferred<T>>,
): Operator<T, ObservedValueOf<O>> {
  checkOptions('concatMap', options);
  return merging('concatMap', project, {
    concurrency: 1,
    prefetch: options?.prefetch,
    onDiscard: options?.onDiscard,
  });
}
