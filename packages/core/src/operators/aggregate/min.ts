import { checkFunction } from '../../checks/arguments.js';
import type { Operator } from '../../protocol/types.js';
import { reduce } from './reduce.js';

/**
 * Emits the least value, by `<` or by `compare`, on completion. An empty source gives nothing.
 *
 *     -2--1--3-|
 *     ---------(1|)
 *
 * Flow: passes a pause on.
 */
export function min<T>(compare?: (x: T, y: T) => number): Operator<T> {
  if (compare) checkFunction('min', 'compare', compare);
  return reduce((best: T, value: T) => ((compare ? compare(best, value) < 0 : best < value) ? best : value));
}
