import * as core from '@weirx/core';
import { onlyOne, pickOne, traced } from '@weirx/core/engine';
import { callback, optional } from '../arguments/callbacks.js';
import { lazily, sideInput } from '../arguments/inputs.js';
import { numberOr } from '../arguments/numbers.js';
import { emptyError, showingMessage } from '../classes/error-messages.js';
import type { Observable } from '../declared/observable.js';
import type {
  Falsy,
  MonoTypeOperatorFunction,
  ObservableInput,
  OperatorFunction,
  TruthyTypesOf,
  UnaryFunction,
} from '../types.js';

type AnyOperator = OperatorFunction<any, any>;
type SourcePredicate<T> = (value: T, index: number, source: Observable<T>) => boolean;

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
): UnaryFunction<Observable<T>, [Observable<T>, Observable<T>]> {
  return traced((source) => core.partition(source, callback(predicate, thisArg)));
}

/** Emits the first `count` values. */
export function take<T>(given: number): MonoTypeOperatorFunction<T> {
  const count = Number(given);
  if (Number.isNaN(count)) return core.ignoreElements();
  // A count that is not whole is never reached, so the source plays on.
  return count > 0 && count % 1 > 0 ? core.filter((_value, index) => index + 1 <= count) : core.take(count);
}

/** Emits the last `count` values, on completion. */
export function takeLast<T>(count: number): MonoTypeOperatorFunction<T> {
  return core.takeLast(numberOr(count, Infinity));
}

/** Completes when `notifier` emits. */
export function takeUntil<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T> {
  return core.takeUntil(lazily(notifier));
}

/** Completes at the first value that does not pass, which is emitted too if `inclusive`. */
export function takeWhile<T>(predicate: BooleanConstructor, inclusive: true): MonoTypeOperatorFunction<T>;
export function takeWhile<T>(
  predicate: BooleanConstructor,
  inclusive?: false,
): OperatorFunction<T, TruthyTypesOf<T>>;
export function takeWhile<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
  inclusive?: false,
): OperatorFunction<T, S>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive?: boolean,
): MonoTypeOperatorFunction<T>;
export function takeWhile(predicate: unknown, inclusive?: boolean): AnyOperator {
  return core.takeWhile(callback(predicate), inclusive);
}

/** Drops the first `count` values. */
export function skip<T>(count: number): MonoTypeOperatorFunction<T> {
  return core.skip(numberOr(count, Infinity));
}

/** Drops the last `count` values. */
export function skipLast<T>(count: number): MonoTypeOperatorFunction<T> {
  return core.skipLast(numberOr(count, 0));
}

/** Drops values until `notifier` emits. */
export function skipUntil<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T> {
  return core.skipUntil(sideInput(notifier));
}

/** Drops values until one does not pass. */
export function skipWhile<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Extract<T, Falsy> extends never ? never : T>;
export function skipWhile<T>(predicate: (value: T, index: number) => true): OperatorFunction<T, never>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;
export function skipWhile(predicate: unknown): OperatorFunction<any, never> {
  return core.skipWhile(callback(predicate));
}

/** Emits the first value that passes, or else the default, or else fails with an `EmptyError`. */
export function first<T, D = T>(predicate?: null, defaultValue?: D): OperatorFunction<T, T | D>;
export function first<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function first<T, D>(
  predicate: BooleanConstructor,
  defaultValue: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function first<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: S,
): OperatorFunction<T, S>;
export function first<T, S extends T, D>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue: D,
): OperatorFunction<T, S | D>;
export function first<T, D = T>(predicate: SourcePredicate<T>, defaultValue?: D): OperatorFunction<T, T | D>;
export function first(predicate?: unknown, ...fallback: unknown[]): AnyOperator {
  return pickOne('first', core.take(1), optional(predicate), fallback, emptyError);
}

/** Emits the last value that passes, or else the default, or else fails with an `EmptyError`. */
export function last<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function last<T, D>(
  predicate: BooleanConstructor,
  defaultValue: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function last<T, D = T>(predicate?: null, defaultValue?: D): OperatorFunction<T, T | D>;
export function last<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: S,
): OperatorFunction<T, S>;
export function last<T, D = T>(predicate: SourcePredicate<T>, defaultValue?: D): OperatorFunction<T, T | D>;
export function last(predicate?: unknown, ...fallback: unknown[]): AnyOperator {
  return pickOne(
    'last',
    core.reduce((_earlier, value) => value),
    optional(predicate),
    fallback,
    emptyError,
  );
}

/** Emits the only value that passes, and fails if there are none or several. */
export function single<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function single<T>(predicate?: SourcePredicate<T>): MonoTypeOperatorFunction<T>;
export function single(predicate?: unknown): AnyOperator {
  return onlyOne(optional(predicate), showingMessage);
}

/** Emits the value at `index`, or else the default, or else fails with an `ArgumentOutOfRangeError`. */
export function elementAt<T, D = T>(index: number, defaultValue?: D): OperatorFunction<T, T | D>;
export function elementAt(index: number, ...fallback: unknown[]): AnyOperator {
  if (index < 0) throw outOfRange();
  // No value is at an index that is not whole, as none is at one that no stream reaches.
  const pick = core.pipe(core.skip(Number.isInteger(index) ? index : Number.MAX_SAFE_INTEGER), core.take(1));
  return pickOne('elementAt', pick, null, fallback, outOfRange);
}

function outOfRange(): Error {
  return showingMessage(new core.ArgumentOutOfRangeError());
}

/** Emits each value whose key has not been seen since `flushes` last emitted. */
export function distinct<T, K>(
  keySelector?: (value: T) => K,
  flushes?: ObservableInput<any>,
): MonoTypeOperatorFunction<T> {
  return core.distinct(optional(keySelector), flushes ? lazily(flushes) : undefined);
}

/** Emits each value that differs from the last one emitted. */
export function distinctUntilChanged<T>(
  same?: (previous: T, current: T) => boolean,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged<T, K>(
  same: ((previous: K, current: K) => boolean) | undefined,
  keySelector: (value: T) => K,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged(comparator?: unknown, keySelector?: unknown): AnyOperator {
  return core.distinctUntilChanged(optional(comparator), optional(keySelector)!);
}

/** Emits each value whose `key` differs from that of the last one emitted. */
export function distinctUntilKeyChanged<T>(key: keyof T): MonoTypeOperatorFunction<T>;
export function distinctUntilKeyChanged<T, K extends keyof T>(
  key: K,
  same: (x: T[K], y: T[K]) => boolean,
): MonoTypeOperatorFunction<T>;
export function distinctUntilKeyChanged(key: any, compare?: unknown): AnyOperator {
  return core.distinctUntilKeyChanged<any, any>(key, optional(compare)!);
}
