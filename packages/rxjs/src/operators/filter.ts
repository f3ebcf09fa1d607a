import * as core from '@weirx/core';
import { traced } from '@weirx/core/engine';
import { callback, optional } from '../arguments/callbacks.js';
import { lazily, sideInput } from '../arguments/inputs.js';
import { numberOr } from '../arguments/numbers.js';
import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf, UnaryFunction } from '../types.js';

type AnyOperator = OperatorFunction<any, any>;

/** @deprecated Use a closure in place of `thisArg`. */
export function filter<T, S extends T, A>(
  predicate: (this: A, value: T, index: number) => value is S,
  thisArg: A,
): OperatorFunction<T, S>;
/** Emits the values that pass. */
export function filter<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
): OperatorFunction<T, S>;
export function filter<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
/** @deprecated Use a closure in place of `thisArg`. */
export function filter<T, A>(
  predicate: (this: A, value: T, index: number) => boolean,
  thisArg: A,
): MonoTypeOperatorFunction<T>;
/** Emits the values that pass. */
export function filter<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;
export function filter(predicate: unknown, thisArg?: unknown): AnyOperator {
  return core.filter(callback(predicate, thisArg));
}

/** @deprecated Use the `partition` function of the main entry. */
export function partition<T>(
  predicate: (value: T, index: number) => boolean,
  thisArg?: any,
): UnaryFunction<core.Observable<T>, [core.Observable<T>, core.Observable<T>]> {
  return traced((source) => core.partition(source, callback(predicate, thisArg)));
}

/** Emits the first `count` values. */
export const take: typeof core.take = (given) => {
  const count = Number(given);
  if (Number.isNaN(count)) return core.ignoreElements();
  // A count that is not whole is never reached, so the source plays on.
  return count > 0 && count % 1 > 0 ? core.filter((_value, index) => index + 1 <= count) : core.take(count);
};

/** Emits the last `count` values, on completion. */
export const takeLast: typeof core.takeLast = (count) => core.takeLast(numberOr(count, Infinity));

/** Completes when `notifier` emits. */
export const takeUntil: typeof core.takeUntil = (notifier) => core.takeUntil(lazily(notifier));

/** Completes at the first value that does not pass, which is emitted too if `inclusive`. */
export const takeWhile: typeof core.takeWhile = (predicate: unknown, inclusive?: boolean): AnyOperator =>
  core.takeWhile(callback(predicate), inclusive);

/** Drops the first `count` values. */
export const skip: typeof core.skip = (count) => core.skip(numberOr(count, Infinity));

/** Drops the last `count` values. */
export const skipLast: typeof core.skipLast = (count) => core.skipLast(numberOr(count, 0));

/** Drops values until `notifier` emits. */
export const skipUntil: typeof core.skipUntil = (notifier) => core.skipUntil(sideInput(notifier));

/** Drops values until one does not pass. */
export const skipWhile: typeof core.skipWhile = (predicate: unknown): OperatorFunction<any, never> =>
  core.skipWhile(callback(predicate));

/** Emits the first value that passes, or else the default, or else fails with an `EmptyError`. */
export const first: typeof core.first = (predicate?: unknown, ...fallback: unknown[]): AnyOperator =>
  core.first(optional(predicate)!, ...fallback);

/** Emits the last value that passes, or else the default, or else fails with an `EmptyError`. */
export const last: typeof core.last = (predicate?: unknown, ...fallback: unknown[]): AnyOperator =>
  core.last(optional(predicate)!, ...fallback);

/** Emits the only value that passes, and fails if there are none or several. */
export const single: typeof core.single = (predicate?: unknown): AnyOperator =>
  core.single(optional(predicate));

/** Emits the value at `index`, or else the default, or else fails with an `ArgumentOutOfRangeError`. */
export const elementAt: typeof core.elementAt = (index: number, ...fallback: unknown[]): AnyOperator => {
  if (index < 0) throw new core.ArgumentOutOfRangeError();
  // No value is at an index that is not whole, as none is at one that no stream reaches.
  return core.elementAt(Number.isInteger(index) ? index : Number.MAX_SAFE_INTEGER, ...fallback);
};

/** Emits each value whose key has not been seen since `flushes` last emitted. */
export const distinct: typeof core.distinct = (keySelector, flushes) =>
  core.distinct(optional(keySelector), flushes ? lazily(flushes) : undefined);

/** Emits each value that differs from the last one emitted. */
export const distinctUntilChanged: typeof core.distinctUntilChanged = (
  comparator?: unknown,
  keySelector?: unknown,
): AnyOperator => core.distinctUntilChanged(optional(comparator), optional(keySelector)!);

/** Emits each value whose `key` differs from that of the last one emitted. */
export const distinctUntilKeyChanged: typeof core.distinctUntilKeyChanged = (
  key: any,
  compare?: unknown,
): AnyOperator => core.distinctUntilKeyChanged<any, any>(key, optional(compare)!);
