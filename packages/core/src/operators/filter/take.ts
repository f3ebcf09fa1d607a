import { checkNumber } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';
import { EMPTY } from '../../sources/empty.js';

/**
 * Emits the first `count` values, then completes. `take(0)` does not subscribe to its source.
 *
 *     -a--b--c-|    take(2)
 *     -a--(b|)
 *
 * Flow: passes a pause on.
 */
export function take<T>(count: number): Operator<T> {
  checkNumber('take', 'count', count);
  return count < 1 ? () => EMPTY : step(StepKind.Take, undefined, Math.floor(count));
}
