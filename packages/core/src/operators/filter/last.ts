import type { Observable } from '../../observable/observable.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';
import { reduce } from '../aggregate/reduce.js';
import { pickOne, type SourcePredicate } from './first.js';

/**
 * Emits the last value, or the last that matches, on completion. If there is none it emits `defaultValue`,
 * or else fails with an `EmptyError`.
 *
 *     -a--b--|
 *     -------(b|)
 *
 * Flow: passes a pause on.
 */
export function last<T>(predicate: BooleanConstructor): Operator<T, TruthyTypesOf<T>>;
export function last<T, D>(predicate: BooleanConstructor, defaultValue: D): Operator<T, TruthyTypesOf<T> | D>;
export function last<T, D = T>(predicate?: null, defaultValue?: D): Operator<T, T | D>;
export function last<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: S,
): Operator<T, S>;
export function last<T, D = T>(predicate: SourcePredicate<T>, defaultValue?: D): Operator<T, T | D>;
export function last<T>(predicate?: SourcePredicate<T> | null, ...fallback: unknown[]): Operator<T, unknown> {
  return pickOne(
    'last',
    reduce((_earlier: T, value: T) => value),
    predicate,
    fallback,
  );
}
