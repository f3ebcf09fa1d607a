import type { PrefetchOptions } from '../../kernel/backlog.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../kernel/types.js';
import { checkOptions } from '../../sources/optional-arguments.js';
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
  options?: PrefetchOptions,
): Operator<T, ObservedValueOf<O>> {
  checkOptions('concatMap', options);
  return merging('concatMap', project, { concurrency: 1, prefetch: options?.prefetch });
}
