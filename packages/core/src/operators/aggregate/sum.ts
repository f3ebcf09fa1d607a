import { checkFunction } from '../../checks/arguments.js';
import { identity } from '../../observable/pipe.js';
import type { Operator } from '../../protocol/types.js';
import { reduce } from './reduce.js';

/**
 * Emits the sum of the values, or of what `selector` makes of them, on completion. An empty source gives 0.
 *
 *     -1--2--3-|
 *     ---------(6|)
 *
 * Flow: passes a pause on.
 */
export function sum(): Operator<number>;
export function sum<T>(selector: (value: T, index: number) => number): Operator<T, number>;
export function sum(selector: (value: any, index: number) => number = identity): Operator<any, number> {
  checkFunction('sum', 'selector', selector);
  return reduce((total: number, value, index) => total + selector(value, index), 0);
}
