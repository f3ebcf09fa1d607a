import { checkNumber } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Drops the first `count` values.
 *
 *     -a--b--c-|    skip(2)
 *     -------c-|
 *
 * Flow: passes a pause on.
 */
export function skip<T>(count: number): Operator<T> {
  checkNumber('skip', 'count', count);
  return step(StepKind.Skip, undefined, count);
}
