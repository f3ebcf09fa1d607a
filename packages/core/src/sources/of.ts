import { fromArray } from '../inputs/array.js';
import type { Observable } from '../observable/observable.js';
import type { ValueFromArray } from '../protocol/types.js';

/**
 * Emits its arguments, synchronously, and completes.
 *
 *     of(a, b, c)
 *     (abc|)
 *
 * Flow: waits while paused, and completes with its last value.
 */
export function of(value: null): Observable<null>;
export function of(value: undefined): Observable<undefined>;
export function of(): Observable<never>;
export function of<T>(value: T): Observable<T>;
export function of<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;
export function of<T>(...values: T[]): Observable<T> {
  return fromArray(values);
}
