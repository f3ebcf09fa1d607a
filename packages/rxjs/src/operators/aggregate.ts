import * as core from '@weirx/core';
import type { Observable } from '@weirx/core';
import { callback, ifFunction, optional } from '../arguments/callbacks.js';
import { lazily } from '../arguments/inputs.js';
import type { Falsy, OperatorFunction, TruthyTypesOf } from '../types.js';

type AnyOperator = OperatorFunction<any, any>;

/** Emits the final result, on completion. */
export const reduce: typeof core.reduce = (accumulator: unknown, ...seed: unknown[]): AnyOperator =>
  core.reduce(callback(accumulator), ...(seed as [unknown]));

/** Emits how many values passed, on completion. */
export const count: typeof core.count = (predicate) => core.count(optional(predicate));

/** Emits the largest value, on completion. */
export const max: typeof core.max = (comparer) => core.max(ifFunction(comparer));

/** Emits the smallest value, on completion. */
export const min: typeof core.min = (comparer) => core.min(ifFunction(comparer));

/** Emits whether the two streams have the same values in the same order. */
export const sequenceEqual: typeof core.sequenceEqual = (compareTo, comparator) =>
  core.sequenceEqual(lazily(compareTo), optional(comparator));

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
