import { checkFunction } from '../../checks/arguments.js';
import { toStreams } from '../../inputs/input-lists.js';
import { spreadInto } from '../../inputs/spread-into.js';
import type { Observable } from '../../observable/observable.js';
import { traced } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { combineLatest } from '../../sources/combine-latest.js';
import { toArray } from '../aggregate/to-array.js';
import { merging } from '../flatten/merge-map.js';

/**
 * Collects the streams that the source emits and, once it has completed, joins them with `combineLatest`.
 *
 *     -A-B-|            A is a----b-|, B is --1|
 *     -------a1-b1|
 *
 * Flow: passes a pause on to all of them.
 */
export function combineLatestAll<T>(): Operator<ObservableInput<T>, T[]>;
export function combineLatestAll<T>(): Operator<any, T[]>;
export function combineLatestAll<T, R>(project: (...values: T[]) => R): Operator<ObservableInput<T>, R>;
export function combineLatestAll<R>(project: (...values: any[]) => R): Operator<any, R>;
export function combineLatestAll(project?: (...values: any[]) => unknown): Operator<any, unknown> {
  return joinAll('combineLatestAll', (streams) => combineLatest(streams), project);
}

export function joinAll(
  name: string,
  join: (streams: Observable<unknown>[]) => Observable<unknown>,
  project?: (...values: any[]) => unknown,
): Operator<unknown> {
  if (project) checkFunction(name, 'project', project);
  const joinCollected = merging(name, (inputs: unknown[]) => join(toStreams(name, inputs)));
  return traced((source) => spreadInto(joinCollected(toArray()(source)), project));
}
