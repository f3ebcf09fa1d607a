import { alwaysQueueingOf, type PrefetchOptions, type Uninferred } from '../../flow-control/queueing.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { zip } from '../../sources/zip.js';
import { joinAll } from './combine-latest-all.js';

/**
 * Collects the streams that the source emits and, once it has completed, joins them with `zip`.
 *
 *     -A-B-|            A is a---b|, B is --1-|
 *     -------a1|
 *
 * Flow: as `zip`.
 */
export function zipAll<T>(options?: PrefetchOptions<Uninferred<T>>): Operator<ObservableInput<T>, T[]>;
export function zipAll<T>(options?: PrefetchOptions): Operator<any, T[]>;
export function zipAll<T, R>(
  project: (...values: T[]) => R,
  options?: PrefetchOptions<Uninferred<T>>,
): Operator<ObservableInput<T>, R>;
export function zipAll<R>(project: (...values: any[]) => R, options?: PrefetchOptions): Operator<any, R>;
export function zipAll(
  project?: ((...values: any[]) => unknown) | PrefetchOptions,
  options?: PrefetchOptions,
): Operator<any, unknown> {
  if (typeof project === 'object') [project, options] = [undefined, project];
  const queueing = alwaysQueueingOf('zipAll', options);
  return joinAll('zipAll', (streams) => zip(streams, queueing), project);
}
