import { checkFunction } from '../../checks/arguments.js';
import type { Operator } from '../../protocol/types.js';
import { distinctUntilChanged } from './distinct-until-changed.js';

/**
 * Drops a value whose property `key` is the same as in the last one emitted.
 *
 *     -a1--a2--b3-|    by the letter
 *     -a1------b3-|
 *
 * Flow: passes a pause on.
 */
export function distinctUntilKeyChanged<T>(key: keyof T): Operator<T>;
export function distinctUntilKeyChanged<T, K extends keyof T>(
  key: K,
  same: (x: T[K], y: T[K]) => boolean,
): Operator<T>;
export function distinctUntilKeyChanged<T>(key: keyof T, same?: (x: any, y: any) => boolean): Operator<T> {
  if (same) checkFunction('distinctUntilKeyChanged', 'the comparator', same);
  return distinctUntilChanged<T>((x, y) => (same ? same(x[key], y[key]) : x[key] === y[key]));
}
