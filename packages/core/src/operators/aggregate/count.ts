import { checkFunction } from '../../checks/arguments.js';
import type { Operator } from '../../protocol/types.js';
import { reduce } from './reduce.js';

/**
 * Emits how many values there were, or how many matched, on completion.
 *
 *     -a--b--c-|
 *     ---------(3|)
 *
 * Flow: passes a pause on.
 */
export function count<T>(predicate?: (value: T, index: number) => boolean): Operator<T, number> {
  if (predicate) checkFunction('count', 'predicate', predicate);
  return reduce(
    (total: number, value: T, index) => (!predicate || predicate(value, index) ? total + 1 : total),
    0,
  );
}
