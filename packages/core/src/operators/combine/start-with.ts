import { mergeInto } from '../flatten/merge-into.js';
import { fromArray } from '../../inputs/array.js';
import { operator } from '../../observable/operator.js';
import type { Operator, ValueFromArray } from '../../protocol/types.js';

/**
 * Emits its arguments before the source's values.
 *
 *     ---a--b-|    startWith(s)
 *     s--a--b-|
 *
 * Flow: as `concat`.
 */
export function startWith<T>(value: null): Operator<T, T | null>;
export function startWith<T>(value: undefined): Operator<T, T | undefined>;
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): Operator<T, T | ValueFromArray<A>>;
export function startWith(...values: unknown[]): Operator<unknown> {
  const prefix = fromArray(values);
  return operator<unknown>((source, down) => mergeInto('startWith', down, [prefix, source], 1));
}
