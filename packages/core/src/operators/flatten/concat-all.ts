import type { PrefetchOptions } from '../../kernel/backlog.js';
import { identity } from '../../kernel/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../kernel/types.js';
import { checkOptions } from '../../sources/optional-arguments.js';
import { merging } from './merge-map.js';

/**
 * Runs the streams that the source emits one after another.
 *
 *     -A-B--------|    each X is x--x|
 *     -a--ab--b---|
 *
 * Flow: as `concatMap`.
 */
export function concatAll<O extends ObservableInput<any>>(
  options?: PrefetchOptions,
): Operator<O, ObservedValueOf<O>> {
  checkOptions('concatAll', options);
  return merging<O>('concatAll', identity, { concurrency: 1, prefetch: options?.prefetch });
}
