import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import { filter } from '../operators/filter/filter.js';
import type { ObservableInput } from '../protocol/types.js';

/**
 * Splits a stream in two: the values that match, and the rest. Each half subscribes to the source itself.
 *
 *     -1-2-3-4-|
 *     -1---3---|
 *     ---2---4-|
 *
 * Flow: each half passes a pause on.
 */
export function partition<T, U extends T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => value is U,
): [Observable<U>, Observable<Exclude<T, U>>];
export function partition<T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>];
export function partition<T>(
  input: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>] {
  checkFunction('partition', 'predicate', predicate);
  const source = toStream(input, 'partition', 'source');
  return [filter(predicate)(source), filter<T>((value, index) => !predicate(value, index))(source)];
}
