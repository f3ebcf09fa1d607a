import { checkFunction } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { traced } from '../../observable/operator.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';
import { throwIfEmpty } from '../error/throw-if-empty.js';
import { defaultIfEmpty } from '../transform/default-if-empty.js';
import { filter } from './filter.js';
import { take } from './take.js';

export type SourcePredicate<T> = (value: T, index: number, source: Observable<T>) => boolean;

/**
 * Emits the first value, or the first that matches, and completes. If there is none it emits `defaultValue`,
 * or else fails with an `EmptyError`.
 *
 *     -a--b--|
 *     -(a|)
 *
 * Flow: passes a pause on.
 */
export function first<T, D = T>(predicate?: null, defaultValue?: D): Operator<T, T | D>;
export function first<T>(predicate: BooleanConstructor): Operator<T, TruthyTypesOf<T>>;
export function first<T, D>(
  predicate: BooleanConstructor,
  defaultValue: D,
): Operator<T, TruthyTypesOf<T> | D>;
export function first<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: S,
): Operator<T, S>;
export function first<T, S extends T, D>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue: D,
): Operator<T, S | D>;
export function first<T, D = T>(predicate: SourcePredicate<T>, defaultValue?: D): Operator<T, T | D>;
export function first<T>(
  predicate?: SourcePredicate<T> | null,
  ...fallback: unknown[]
): Operator<T, unknown> {
  return pickOne('first', take(1), predicate, fallback);
}

/**
 * Lets `pick` choose among the matching values. `fallback` holds the default value, if one was given. Without one, an empty
 * result fails with what `makeError` returns, or an `EmptyError`.
 */
export function pickOne<T>(
  name: string,
  pick: Operator<T>,
  predicate: SourcePredicate<T> | null | undefined,
  fallback: unknown[],
  makeError?: () => Error,
): Operator<T, unknown> {
  if (predicate) checkFunction(name, 'predicate', predicate);
  const orElse: Operator<T, unknown> =
    fallback.length > 0 ? defaultIfEmpty(fallback[0]) : throwIfEmpty<T>(makeError);
  return traced((source) =>
    orElse(pick(predicate ? filter<T>((value, index) => predicate(value, index, source))(source) : source)),
  );
}
