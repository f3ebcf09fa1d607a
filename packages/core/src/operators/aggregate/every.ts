import { checkFunction } from '../../checks/arguments.js';
import type { Falsy, Operator } from '../../protocol/types.js';
import type { SourcePredicate } from '../filter/first.js';
import { search } from './find.js';

/**
 * Emits `false` at the first value that fails `predicate`, or `true` on completion.
 *
 *     -1--2--3-|    every((n) => n < 2)
 *     ----(f|)
 *
 * Flow: passes a pause on.
 */
export function every<T>(
  predicate: BooleanConstructor,
): Operator<T, Exclude<T, Falsy> extends never ? false : boolean>;
export function every<T>(predicate: SourcePredicate<T>): Operator<T, boolean>;
export function every<T>(predicate: SourcePredicate<T>): Operator<T, boolean> {
  checkFunction('every', 'predicate', predicate);
  return search<T, boolean>(
    (value, index, source) => !predicate(value, index, source),
    () => false,
    true,
  );
}
