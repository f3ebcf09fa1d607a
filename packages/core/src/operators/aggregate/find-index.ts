import { checkFunction } from '../../checks/arguments.js';
import type { Falsy, Operator } from '../../protocol/types.js';
import type { SourcePredicate } from '../filter/first.js';
import { search } from './find.js';

/**
 * Emits the index of the first value that matches, or -1 if none does, and completes.
 *
 *     -a--b--c-|    findIndex((x) => x === b)
 *     ----(1|)
 *
 * Flow: passes a pause on.
 */
export function findIndex<T>(predicate: BooleanConstructor): Operator<T, T extends Falsy ? -1 : number>;
export function findIndex<T>(predicate: SourcePredicate<T>): Operator<T, number>;
export function findIndex<T>(predicate: SourcePredicate<T>): Operator<T, number> {
  checkFunction('findIndex', 'predicate', predicate);
  return search(predicate, (_value, index) => index, -1);
}
