import { checkFunction } from '../../checks/arguments.js';
import type { Operator } from '../../protocol/types.js';
import { reduce } from './reduce.js';

/**
 * Emits the greatest value, by `>` or by `compare`, on completion. An empty source gives nothing.
 *
 *     -1--3--2-|
 *     ---------(3|)
 *
 * Flow: passes a pause on.
 */
export function max<T>(compare?: (x: T, y: T) => number): Operator<T> {
  if (compare) checkFunction('max', 'compare', compare);
  return reduce((best: T, value: T) => ((compare ? compare(best, value) > 0 : best > value) ? best : value));
}
