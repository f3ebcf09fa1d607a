import type { Observable } from './observable.js';
import type { OperatorFunction } from '../types.js';

export * from '@weirx/core';

/** Completes at once. */
export declare const EMPTY: Observable<never>;

/** Never signals. */
export declare const NEVER: Observable<never>;

/** Whether `value` is a stream of this library, or of another copy of RxJS. */
export declare function isObservable(value: any): value is Observable<unknown>;

/** Emits `defaultValue` if the source completes with no value. */
export declare function defaultIfEmpty<T, R>(defaultValue: R): OperatorFunction<T, T | R>;

/** Passes on only the source's ending. */
export declare function ignoreElements(): OperatorFunction<unknown, never>;

/** Emits whether the source completes with no value. */
export declare function isEmpty<T>(): OperatorFunction<T, boolean>;

/** Emits each value together with the one before it. */
export declare function pairwise<T>(): OperatorFunction<T, [T, T]>;

/** Emits all the values as an array, on completion. */
export declare function toArray<T>(): OperatorFunction<T, T[]>;
