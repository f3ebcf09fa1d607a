import * as core from '@weirx/core';
import { comparing } from '@weirx/core/engine';
import { callback, ifFunction, optional } from '../arguments/callbacks.js';
import { lazily } from '../arguments/inputs.js';
import type { Observable } from '../declared/observable.js';
import type {
  Falsy,
  MonoTypeOperatorFunction,
  ObservableInput,
  OperatorFunction,
  TruthyTypesOf,
} from '../types.js';

type AnyOperator = OperatorFunction<any, any>;

/** Emits the final result, on completion. */
export function reduce<V, A = V>(
  accumulator: (result: A | V, value: V, index: number) => A,
): OperatorFunction<V, V | A>;
export function reduce<V, A>(
  accumulator: (result: A, value: V, index: number) => A,
  seed: A,
): OperatorFunction<V, A>;
export function reduce<V, A, S = A>(
  accumulator: (result: A | S, value: V, index: number) => A,
  seed: S,
): OperatorFunction<V, A>;
export function reduce(accumulator: unknown, ...seed: unknown[]): AnyOperator {
  return core.reduce(callback(accumulator), ...(seed as [unknown]));
}

/** Emits how many values passed, on completion. */
export function count<T>(predicate?: (value: T, index: number) => boolean): OperatorFunction<T, number> {
  return core.count(optional(predicate));
}

/** Emits the largest value, on completion. */
export function max<T>(comparer?: (x: T, y: T) => number): MonoTypeOperatorFunction<T> {
  return core.max(ifFunction(comparer));
}

/** Emits the smallest value, on completion. */
export function min<T>(comparer?: (x: T, y: T) => number): MonoTypeOperatorFunction<T> {
  return core.min(ifFunction(comparer));
}

/** Emits whether the two streams have the same values in the same order. */
export function sequenceEqual<T>(
  compareTo: ObservableInput<T>,
  comparator?: (a: T, b: T) => boolean,
): OperatorFunction<T, boolean> {
  // RxJS overlooks what the last stream to end has over.
  return comparing(lazily(compareTo), optional(comparator) ?? ((a, b) => a === b), (first) => first === 0);
}

/** Emits whether all the values pass. */
export function every<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>;
/** @deprecated Use a closure in place of `thisArg`. */
export function every<T>(
  predicate: BooleanConstructor,
  thisArg: any,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>;
/** @deprecated Use a closure in place of `thisArg`. */
export function every<T, A>(
  predicate: (this: A, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: A,
): OperatorFunction<T, boolean>;
export function every<T>(
  predicate: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, boolean>;
export function every(predicate: unknown, thisArg?: unknown): AnyOperator {
  return core.every(callback(predicate, thisArg));
}

/** Emits the first value that passes, or else `undefined`. */
export function find<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
/** @deprecated Use a closure in place of `thisArg`. */
export function find<T, S extends T, A>(
  predicate: (this: A, value: T, index: number, source: Observable<T>) => value is S,
  thisArg: A,
): OperatorFunction<T, S | undefined>;
export function find<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | undefined>;
/** @deprecated Use a closure in place of `thisArg`. */
export function find<T, A>(
  predicate: (this: A, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: A,
): OperatorFunction<T, T | undefined>;
export function find<T>(
  predicate: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, T | undefined>;
export function find(predicate: unknown, thisArg?: unknown): AnyOperator {
  return core.find(callback(predicate, thisArg));
}

/** Emits the index of the first value that passes, or else -1. */
export function findIndex<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, T extends Falsy ? -1 : number>;
/** @deprecated Use a closure in place of `thisArg`. */
export function findIndex<T>(
  predicate: BooleanConstructor,
  thisArg: any,
): OperatorFunction<T, T extends Falsy ? -1 : number>;
/** @deprecated Use a closure in place of `thisArg`. */
export function findIndex<T, A>(
  predicate: (this: A, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: A,
): OperatorFunction<T, number>;
export function findIndex<T>(
  predicate: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, number>;
export function findIndex(predicate: unknown, thisArg?: unknown): AnyOperator {
  return core.findIndex(callback(predicate, thisArg));
}
